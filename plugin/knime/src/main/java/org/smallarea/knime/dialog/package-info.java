/** What the generated parameter classes share: KNIME's dialogs and settings are made from them. */
package org.smallarea.knime.dialog;
