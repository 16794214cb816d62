import { fromIntegers, run, toIntegers } from './step.js';
import * as steps from './steps.generated.js';

/**
 * Thirteen generators of the ring that need no large determinant. All but two are constant
 * multiples of the Dixmier–Ohno invariants. The catalecticant gives way to ψ ⊢ He, and the
 * discriminant to the mixed determinant of the conics ν, τ and adj ρ.
 */
export function auxiliaryInvariants(coefficients: readonly bigint[]): bigint[] {
  const f = fromIntegers(coefficients);
  const sigma = run(steps.sigma, f);
  const psi = run(steps.psi, f);
  const hessian = run(steps.hessian, f);
  const rho = run(steps.quarticOnSextic, f, psi);
  const tau = run(steps.conicOnQuartic, rho, f);
  const xi = run(steps.quarticOnSextic, sigma, hessian);
  const eta = run(steps.conicOnQuartic, xi, sigma);
  const nu = run(steps.conicOnDividedQuartic, eta, run(steps.conicOnSextic, rho, hessian));
  const adjugateRho = run(steps.adjugate, rho);
  const adjugateTau = run(steps.adjugate, tau);
  const adjugateXi = run(steps.adjugate, xi);
  return [
    run(steps.quarticPairing, sigma, f),
    run(steps.sexticPairing, psi, hessian),
    run(steps.conicPairing, tau, rho),
    run(steps.conicPairing, xi, rho),
    run(steps.firstRowProduct, rho, adjugateRho),
    run(steps.conicPairing, tau, eta),
    run(steps.firstRowProduct, tau, adjugateTau),
    run(steps.firstRowProduct, xi, adjugateXi),
    run(steps.conicPairing, adjugateTau, adjugateRho),
    run(steps.conicPairing, adjugateXi, adjugateRho),
    run(steps.determinant, eta),
    run(steps.conicPairing, nu, eta),
    run(steps.conicPairing, nu, run(steps.mixedAdjugate, tau, adjugateRho)),
  ].map((invariant) => toIntegers(invariant)[0]);
}
