/** Reads a GeoJSON feature collection as a table. */
package org.smallarea.cli.geojson;
