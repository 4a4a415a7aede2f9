/** The searches for the hyperparameters and the latent values' mode, for either model. */
package org.smallarea.math.gp.search;
