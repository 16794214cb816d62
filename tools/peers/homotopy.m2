-- Times Macaulay2's solveSystem, with its default settings. It prints the CPU milliseconds and the
-- number of regular solutions.
needsPackage "NumericalAlgebraicGeometry";
report = F -> (
    setRandomSeed 1;
    start := cpuTime();
    solutions := solveSystem F;
    milliseconds := round(1000 * (cpuTime() - start));
    << milliseconds << " " << #select(solutions, p -> status p === Regular) << endl;
)
