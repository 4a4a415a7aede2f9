/** Rows grouped into distinct profiles, and put on the kernel's scale. */
package org.smallarea.math.gp.profile;
