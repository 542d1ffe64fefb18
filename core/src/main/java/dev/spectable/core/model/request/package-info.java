/** What an interface or a command line asks of a table, as plain data. */
@NullMarked
package dev.spectable.core.model.request;

import org.jspecify.annotations.NullMarked;
