/** Figures as plain data, and their drawing by JFreeChart and Batik. */
@NullMarked
package telegraph.internal.plot;

import org.jspecify.annotations.NullMarked;
