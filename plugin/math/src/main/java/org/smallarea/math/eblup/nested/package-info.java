/** The nested error model by REML or ML, on a design whose categories stay sparse. */
package org.smallarea.math.eblup.nested;
