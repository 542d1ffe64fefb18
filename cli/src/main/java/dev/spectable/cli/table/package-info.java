/** Tables of files that are named on the command line, read as the build reads them. */
@NullMarked
package dev.spectable.cli.table;

import org.jspecify.annotations.NullMarked;
