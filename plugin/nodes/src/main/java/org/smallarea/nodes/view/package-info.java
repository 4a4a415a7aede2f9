/** What a node's view shows, as plain data, and the one page that draws it for every host. */
package org.smallarea.nodes.view;
