// Written by `npm run interface`.

export {
    CurvePlotOptions,
    CurveSource,
    LineSceneOptions,
    Mesh,
    Part,
    PlottedLine,
    Scene,
    SceneOptions,
    SpaceLine,
    intersectionScene,
    lineScene,
    plotCurve,
    sceneToHtml,
    sceneToObj,
};

type Corner = readonly [
    number,
    number,
    number
];

interface CurvePlotOptions {
    readonly window?: readonly RationalInput[];
    readonly chart?: string;
    readonly lines?: readonly PlottedLine[];
    readonly innerPoint?: Vector<bigint> | null;
    readonly flexes?: boolean;
}

type CurveSource = (box: {
    readonly min: Corner;
    readonly max: Corner;
}) => readonly {
    readonly points: readonly Point3[];
    readonly closed: boolean;
}[];

interface LineSceneOptions extends SceneOptions {
    readonly spread?: boolean;
}

interface Mesh {
    readonly positions: readonly number[];
    readonly normals: readonly number[];
    readonly triangles: readonly number[];
}

interface Part {
    readonly name: string;
    readonly kind: 'surface' | 'curve' | 'point';
    readonly colour: readonly number[];
    readonly mesh: Mesh;
    readonly points: readonly Point3[];
}

interface PlottedLine {
    readonly line: Vector<Ball>;
    readonly contactPoints?: Matrix<Ball>;
    readonly highlighted?: boolean;
}

type Point3 = readonly number[];

interface Scene {
    readonly title: string;
    readonly centre: Point3;
    readonly radius: number;
    readonly parts: readonly Part[];
}

interface SceneOptions {
    readonly title?: string;
    readonly radius?: number;
}

interface SpaceLine {
    readonly points: Matrix<number> | Matrix<bigint>;
    readonly group?: number;
    readonly meets?: readonly number[];
}

declare function intersectionScene(surfaces: readonly Form<Rational>[], source: CurveSource, options?: SceneOptions): Scene;

declare function lineScene(lines: readonly SpaceLine[], surface?: Form<Rational>, options?: LineSceneOptions): Scene;

declare function plotCurve(curve: string | FormReading, options?: CurvePlotOptions): string;

declare function sceneToHtml({ title, centre, radius, parts }: Scene): string;

declare function sceneToObj({ title, parts }: Scene): string;
