-- Times Macaulay2's F4 on an ideal over a prime field. It prints the CPU milliseconds, and the sum
-- of the monic basis at the point (2, 3, ...), by which the answers are compared.
report = I -> (
    R := ring I;
    start := cpuTime();
    G := flatten entries groebnerBasis(I, Strategy => "F4");
    milliseconds := round(1000 * (cpuTime() - start));
    at := map(coefficientRing R, R, toList(2 .. numgens R + 1));
    checksum := sum(G, g -> at g / leadCoefficient g);
    << milliseconds << " " << lift(checksum, ZZ) % char R << endl;
)
