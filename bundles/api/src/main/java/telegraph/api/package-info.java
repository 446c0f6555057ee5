/**
 * What a bundle needs to supply a part of a scheme, or to run a simulation.
 *
 * <p>A part is an OSGi service registered under one of {@link Basis}, {@link MeshGenerator}, {@link
 * Flux}, {@link Stabilization}, {@link Tableau} and {@link Velocities}, with the property {@code
 * name}. It makes immutable data and is never called while time advances.
 *
 * <h2>Conventions</h2>
 *
 * <ul>
 *   <li><b>Reference nodes.</b> A {@link Quadrature} lives on ξ in [−1, 1], with ascending nodes
 *       and weights that add up to 2. A cell has the size h = α·Δx, with α from {@link
 *       Mesh#fraction} and Δx from {@link Mesh#spacing}. Its mass matrix is h/2 times the weights.
 *   <li><b>Vectors</b> hold nodal values, cell by cell from the left: node j of cell c is entry
 *       c·(p + 1) + j.
 *   <li><b>Forms.</b> A {@link Form} B is the matrix with b(u, w) = wᵀBu: a row for each test
 *       function w, and a column for each value of the solution u. In a {@link Patch} the first
 *       polynomial is read from u and the second from w.
 *   <li><b>Scaling.</b> {@link Polynomial#dx} is the derivative by x, not by ξ: each term has the
 *       factor 2/h of the cell that it comes from. {@link Patch#integral} has the factor h, and
 *       {@link Patch#mean} has none. So M scales like Δx, each Q like 1, and D = M⁻¹Q stands for
 *       ∂ₓ.
 *   <li><b>Signs at faces.</b> {@link Patch#atLeftFace} and {@link Patch#atRightFace} are plain
 *       products, with no normal: write the sign yourself. A jump ⟦w⟧ is the trace from the left
 *       minus the trace from the right. Q⁻ takes its flux from the left, so it is upwind for
 *       transport to the right. A penalty G that dissipates is added to Q⁻ and subtracted from Q⁺.
 *   <li><b>Sides</b> and offsets are negative to the left. Extend no polynomial across a face that
 *       {@link Mesh#isClosed is closed}; {@link Mesh#outwardSide} never leads across one.
 * </ul>
 */
@Export
@Version("1.2.0")
@NullMarked
package telegraph.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
