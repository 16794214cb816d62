import type { Scene as SceneData } from '@hesse/plot';
import * as three from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';

export interface View {
  /** Replaces what is shown, and returns the kind of each mesh that was drawn. */
  show(scene: SceneData): string[];
  /** Turns about the vertical and the horizontal axis, and comes nearer by a factor. */
  move(right: number, down: number, factor: number): void;
  dispose(): void;
}

function toMeshes({
  centre,
  radius,
  parts,
}: SceneData): three.Mesh<three.BufferGeometry, three.Material>[] {
  return parts.flatMap(({ kind, colour, mesh }) => {
    const geometry = new three.BufferGeometry()
      .setAttribute(
        'position',
        new three.Float32BufferAttribute(
          mesh.positions.map((c, k) => (c - centre[k % 3]) / radius),
          3,
        ),
      )
      .setAttribute('normal', new three.Float32BufferAttribute([...mesh.normals], 3))
      .setIndex([...mesh.triangles]);
    const color = new three.Color().setRGB(colour[0], colour[1], colour[2], three.SRGBColorSpace);
    const layer = (
      renderOrder: number,
      options: three.MeshPhongMaterialParameters,
    ): three.Mesh<three.BufferGeometry, three.Material> => {
      const material = new three.MeshPhongMaterial({
        color,
        side: three.DoubleSide,
        shininess: 50,
        ...options,
      });
      return Object.assign(new three.Mesh(geometry, material), {
        renderOrder,
        name: options.colorWrite === false ? '' : kind,
      });
    };
    // The curves, the depth of the surfaces, then their nearest sheet, through which hidden curves show.
    if (kind !== 'surface') return [layer(0, {})];
    return [
      layer(1, { colorWrite: false }),
      layer(2, { transparent: true, opacity: 0.8, forceSinglePass: true }),
    ];
  });
}

/** Shows scenes on a canvas, turned by the pointer. It draws only when something changes. */
export function createView(canvas: HTMLCanvasElement): View {
  const renderer = new three.WebGLRenderer({
    canvas,
    antialias: true,
    alpha: true,
    preserveDrawingBuffer: true,
  });
  const camera = new three.PerspectiveCamera(28, 1, 0.1, 30);
  camera.up.set(0, 0, 1);
  camera.position.set(3.2, -2.4, 1.9);
  const lamp = new three.DirectionalLight(0xffffff, 1.9);
  lamp.position.set(1.5, 2, 1);
  const world = new three.Scene().add(new three.AmbientLight(0xffffff, 1.2), camera.add(lamp));
  const controls = new OrbitControls(camera, canvas);
  Object.assign(controls, { enablePan: false, minDistance: 1.2, maxDistance: 12 });
  let meshes: ReturnType<typeof toMeshes> = [];

  const render = (): void => {
    const side = Math.round(canvas.clientWidth * devicePixelRatio);
    if (side !== canvas.width || side !== canvas.height) renderer.setSize(side, side, false);
    renderer.render(world, camera);
  };
  const clear = (): void => {
    for (const mesh of meshes) {
      world.remove(mesh);
      mesh.geometry.dispose();
      mesh.material.dispose();
    }
  };
  controls.addEventListener('change', render);
  const observer = new ResizeObserver(render);
  observer.observe(canvas);
  return {
    show(scene) {
      clear();
      meshes = toMeshes(scene);
      for (const mesh of meshes) world.add(mesh);
      render();
      return meshes.map(({ name }) => name).filter((name) => name !== '');
    },
    move(right, down, factor) {
      camera.position.applyAxisAngle(camera.up, -right).divideScalar(factor);
      camera.position.z += down * camera.position.length();
      controls.update();
    },
    dispose() {
      clear();
      observer.disconnect();
      controls.dispose();
      renderer.dispose();
    },
  };
}
