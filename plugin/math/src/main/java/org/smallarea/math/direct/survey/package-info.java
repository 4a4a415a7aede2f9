/** A sample arranged by domain, and the two ways to its errors: linearisation and replication. */
package org.smallarea.math.direct.survey;
