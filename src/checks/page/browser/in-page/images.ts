// This runs in the page, under the same rules as `clock.ts`.

type Picture = HTMLImageElement | HTMLVideoElement;
type Point = [x: number, y: number];

/** An image that moved other content when it arrived, and by how many pixels. */
export interface ShiftingImage {
  url: string;
  pixels: number;
}

export interface ImageWatch {
  /** Notes where things are around each image that has yet to arrive, and asks for the lazy ones. */
  note(): void;
  shifting(): ShiftingImage[];
}

export function installImageWatch(key: string): void {
  // Chrome's own measure of layout shift leaves out a move of under 3 pixels too.
  const [LEAST_MOVE, MOST_IMAGES, NEAREST] = [3, 300, 4];
  const noted = new Map<Picture, { size: Point; around: Map<Node, Point> }>();

  const watch = {
    picturesIn(root: Document | ShadowRoot): Picture[] {
      return [...root.querySelectorAll('*')].flatMap((element) => {
        if (element.shadowRoot) return watch.picturesIn(element.shadowRoot);
        return element.matches('img, video[poster]') ? [element as Picture] : [];
      });
    },

    /** What stands beside a node, and beside each node that holds it. */
    neighboursOf(node: Node): Node[] {
      const parent = node instanceof ShadowRoot ? node.host : node.parentNode;
      if (!parent || node === document.body) return [];
      const beside = [...parent.childNodes].filter((each) =>
        each instanceof Element
          ? !each.matches('script, style, link, template, noscript, source')
          : each instanceof Text && each.data.trim(),
      );
      const index = beside.indexOf(node as ChildNode);
      const near = beside.slice(Math.max(0, index - NEAREST), index + NEAREST + 1);
      return [...near.filter((each) => each !== node), ...watch.neighboursOf(parent)];
    },

    /** A range also has a box where a node has none of its own, as with text or `display: contents`. */
    boxOf(node: Node): DOMRect | undefined {
      const range = document.createRange();
      range.selectNode(node);
      const shape = node instanceof Element && node.getClientRects().length > 0 ? node : range;
      return shape.getClientRects().length > 0 ? shape.getBoundingClientRect() : undefined;
    },

    /** Where a node starts on the page, if it is shown. */
    placeOf(node: Node): Point | undefined {
      const box = node.isConnected ? watch.boxOf(node) : undefined;
      const style =
        box && getComputedStyle(node instanceof Element ? node : (node.parentElement ?? document.body));
      if (!box || style?.visibility !== 'visible') return undefined;
      return [(style.direction === 'rtl' ? box.right : box.left) + scrollX, box.top + scrollY];
    },

    sizeOf({ offsetWidth, offsetHeight }: Picture): Point {
      return [offsetWidth, offsetHeight];
    },

    distance(from: Point | undefined, to: Point | undefined): number {
      return from && to ? Math.max(Math.abs(to[0] - from[0]), Math.abs(to[1] - from[1])) : 0;
    },

    note(): void {
      const waiting = watch
        .picturesIn(document)
        .filter(
          (each) => !noted.has(each) && !('complete' in each && each.complete) && each.checkVisibility(),
        )
        .slice(0, MOST_IMAGES - noted.size);
      for (const picture of waiting) {
        const around = new Map<Node, Point>();
        for (const node of watch.neighboursOf(picture)) {
          const place = watch.placeOf(node);
          if (place) around.set(node, place);
        }
        noted.set(picture, { size: watch.sizeOf(picture), around });
      }
      for (const picture of waiting) if ('complete' in picture) picture.loading = 'eager';
    },

    /** How far a picture's own size pushes these nodes: with `contain: size` it is laid out as if it had none. */
    pushOf(picture: Picture, nodes: Node[]): number {
      const [places, { contain }] = [nodes.map((node) => watch.placeOf(node)), picture.style];
      picture.style.setProperty('contain', 'size', 'important');
      const moves = nodes.map((node, index) => watch.distance(places[index], watch.placeOf(node)));
      picture.style.contain = contain;
      return Math.max(0, ...moves);
    },

    shifting(): ShiftingImage[] {
      return [...noted].flatMap(([picture, { size, around }]) => {
        const arrived = 'poster' in picture || picture.naturalWidth > 0;
        if (!arrived || watch.distance(size, watch.sizeOf(picture)) < LEAST_MOVE) return [];
        const moved = [...around.keys()].filter((node) => {
          const { width = 0, height = 0 } = (node.isConnected && watch.boxOf(node)) || {};
          return width * height > 0 && watch.distance(around.get(node), watch.placeOf(node)) >= LEAST_MOVE;
        });
        const pixels = Math.round(watch.pushOf(picture, moved));
        const url = 'poster' in picture ? picture.poster : picture.currentSrc;
        return pixels >= LEAST_MOVE ? [{ url, pixels }] : [];
      });
    },
  };
  Object.defineProperty(window, Symbol.for(key), { value: watch satisfies ImageWatch });
}
