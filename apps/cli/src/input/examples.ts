/** An input that `@name` stands for. */
export interface NamedExample {
  readonly name: string;
  /** The objects whose commands prefer this one when several examples share a name. */
  readonly objects: readonly string[];
  readonly description: string;
  readonly arguments: readonly string[];
}

type Entry = readonly [name: string, description: string, ...texts: string[]];

function examplesOf(objects: readonly string[], entries: readonly Entry[]): NamedExample[] {
  return entries.map(([name, description, ...texts]) => ({
    name,
    objects,
    description,
    arguments: texts,
  }));
}

const EDGE_SEVEN = '1,0,0,0 0,1,0,0 0,0,1,0 0,0,0,1 -1,3,1,-1 1,-1,3,-1 1,1,1,3'.split(' ');
const CUBE = '1,1,1,1 1,1,-1,1 1,-1,1,1 1,-1,-1,1 -1,1,1,1 -1,1,-1,1 -1,-1,1,1 -1,-1,-1,1';

// prettier-ignore
export const EXAMPLES: readonly NamedExample[] = [
  ...examplesOf(['quartic'], [
    ['klein', "Klein's quartic, with 168 automorphisms", 'x^3*y+y^3*z+z^3*x'],
    ['trott', "Trott's quartic: four ovals", '144*(x^4+y^4)-225*(x^2+y^2)*z^2+350*x^2*y^2+81*z^4'],
    ['edge', "Edge's quartic: 28 rational bitangents", '25*(x^4+y^4+z^4)-34*(x^2*y^2+x^2*z^2+y^2*z^2)'],
    ['fermat', "Fermat's quartic: 12 hyperflexes", 'x^4+y^4+z^4'],
    ['vinnikov', 'Two nested ovals (Plaumann, Sturmfels and Vinzant, Example 4.1)', '2*x^4+y^4+z^4-3*x^2*y^2-3*x^2*z^2+y^2*z^2'],
    ['positive', 'A smooth quartic that is positive on the real plane', '(x^2+y*z)^2+(y^2-x*z)^2+(z^2+x*y+x^2)^2'],
    ['clebsch', 'A Clebsch quartic: a sum of five fourth powers', 'x^4+y^4+z^4+(x+y+z)^4+(x+2*y+3*z)^4'],
    ['lemniscate', "Bernoulli's lemniscate: three nodes", '(x^2+y^2)^2-2*(x^2-y^2)*z^2'],
  ]),
  ...examplesOf(['cubic'], [
    ['fermat', "Fermat's cubic: j = 0", 'x^3+y^3+z^3'],
    ['hesse', "A smooth member of Hesse's pencil", 'x^3+y^3+z^3+6*x*y*z'],
    ['elliptic', 'The elliptic curve of conductor 37 and rank 1', 'y^2*z+y*z^2-x^3+x*z^2'],
    ['folium', "Descartes's folium: one node", 'x^3+y^3-3*x*y*z'],
    ['cusp', 'The cuspidal cubic', 'y^2*z-x^3'],
  ]),
  ...examplesOf(['surface'], [
    ['clebsch', "Clebsch's diagonal surface: 27 real lines", 'x^3+y^3+z^3+w^3-(x+y+z+w)^3'],
    ['fermat', "Fermat's cubic surface: 18 Eckardt points", 'x^3+y^3+z^3+w^3'],
    ['cayley', "Cayley's cubic surface: four nodes", 'x*y*z+x*y*w+x*z*w+y*z*w'],
  ]),
  ...examplesOf(['pencil'], [
    ['viviani', "A sphere and a cylinder that meet in Viviani's curve", 'x^2+y^2+z^2=4', '(x-1)^2+y^2=1'],
    ['steinmetz', 'Two equal cylinders that meet in two ellipses', 'x^2+y^2=1', 'x^2+z^2=1'],
    ['twisted-cubic', 'Two quadrics through a twisted cubic and a line', 'x*z-y^2', 'x*w-y*z'],
    ['ellipsoids', 'Two ellipsoids that touch', 'x^2+y^2+z^2=4', '(x-3)^2+4*y^2+9*z^2=1'],
  ]),
  ...examplesOf(['octad'], [
    ['edge', "A Cayley octad of Edge's quartic", ...EDGE_SEVEN, '3,1,-1,-1'],
    ['seven', 'Seven points of that octad, which fix the eighth', ...EDGE_SEVEN],
    ['cube', 'The corners of a cube: a degenerate octad', ...CUBE.split(' ')],
  ]),
  ...examplesOf(['net'], [
    ['edge', "The net of quadrics through Edge's octad", 'x*y+2*x*z-2*y*w+z*w', '2*x*y+x*w+y*z-2*z*w', 'x*z-2*x*w+2*y*z+y*w'],
    ['cube', 'The net of quadrics through the corners of a cube', 'x^2-w^2', 'y^2-w^2', 'z^2-w^2'],
  ]),
  ...examplesOf(['ideal', 'system'], [
    ['twisted-cubic', 'The ideal of the twisted cubic', 'x*z-y^2', 'x*w-y*z', 'y*w-z^2'],
    ['katsura3', "Katsura's system in four unknowns: 8 solutions", 'x+2*y+2*z+2*w-1', 'x^2+2*y^2+2*z^2+2*w^2-x', '2*x*y+2*y*z+2*z*w-y', 'y^2+2*x*z+2*y*w-z'],
    ['cyclic4', 'The cyclic 4-roots: two curves', 'a+b+c+d', 'a*b+b*c+c*d+d*a', 'a*b*c+b*c*d+c*d*a+d*a*b', 'a*b*c*d-1'],
    ['cyclic5', 'The cyclic 5-roots: 70 solutions', 'a+b+c+d+e', 'a*b+b*c+c*d+d*e+e*a', 'a*b*c+b*c*d+c*d*e+d*e*a+e*a*b', 'a*b*c*d+b*c*d*e+c*d*e*a+d*e*a*b+e*a*b*c', 'a*b*c*d*e-1'],
  ]),
];
