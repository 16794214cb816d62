/** Clebsch's surface, in a chart where all its lines are near and its threefold symmetry shows. */
export const CLEBSCH =
  '81(x^3+y^3+z^3)-189(x^2y+x^2z+y^2x+y^2z+z^2x+z^2y)+54xyz+126(xy+xz+yz)-9(x^2+y^2+z^2)-9(x+y+z)+1';
