/** What the Fay-Herriot and nested error nodes share. */
package org.smallarea.nodes.eblup;
