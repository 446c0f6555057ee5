/** IMEX Runge-Kutta pairs. The catalogue is kept in the same format as a user's own file. */
@NullMarked
package telegraph.imex;

import org.jspecify.annotations.NullMarked;
