import { normalQuantile } from '../../judge/statistics.ts';

/** Audits that only changed their name, and so keep their thresholds. */
export const RENAMED = new Map([
  ['long-critical-network-tree-insight', 'network-dependency-tree-insight'],
  ['use-cache-insight', 'cache-insight'],
  ['lcp-phases-insight', 'lcp-breakdown-insight'],
  ['interaction-to-next-paint-insight', 'inp-breakdown-insight'],
]);

const REPLACING: Record<string, string[]> = {
  'render-blocking-insight': ['render-blocking-resources'],
  'cache-insight': ['uses-long-cache-ttl'],
  'document-latency-insight': ['uses-text-compression'],
  'image-delivery-insight': [
    'modern-image-formats',
    'uses-webp-images',
    'uses-optimized-images',
    'uses-responsive-images',
    'efficient-animated-content',
  ],
  'lcp-discovery-insight': ['prioritize-lcp-image', 'preload-lcp-image', 'lcp-lazy-loaded'],
  'lcp-breakdown-insight': ['largest-contentful-paint-element'],
  'network-dependency-tree-insight': ['critical-request-chains', 'uses-rel-preconnect'],
  'duplicated-javascript-insight': ['duplicated-javascript'],
  'font-display-insight': ['font-display'],
  'third-parties-insight': ['third-party-summary'],
  'viewport-insight': ['viewport'],
  'inp-breakdown-insight': ['work-during-interaction'],
  'legacy-javascript-insight': ['legacy-javascript'],
  'modern-http-insight': ['uses-http2'],
  'target-size': ['tap-targets'],
  'layout-shifts': ['layout-shift-elements'],
};

/** Audits that Lighthouse 13 has dropped, with the one that took over. It measures in its own way. */
export const SUCCESSORS = new Map(
  Object.entries(REPLACING).flatMap(([successor, old]) => old.map((id) => [id, successor])),
);

/** Audits that were dropped with no successor. */
export const GONE = new Set([
  'first-meaningful-paint',
  'first-cpu-idle',
  'estimated-input-latency',
  'font-size',
  'offscreen-images',
  'no-document-write',
  'uses-passive-event-listeners',
  'third-party-facades',
  'uses-rel-preload',
  'preload-fonts',
  'no-unload-listeners',
  'plugins',
  'duplicate-id-active',
  'slow-css-selector-insight',
  'performance-budget',
  'timing-budget',
  'no-vulnerable-libraries',
  'installable-manifest',
  'splash-screen',
  'themed-omnibox',
  'content-width',
  'maskable-icon',
  'service-worker',
  'apple-touch-icon',
  'pwa-cross-browser',
  'pwa-page-transitions',
  'pwa-each-page-has-url',
  'works-offline',
  'offline-start-url',
  'without-javascript',
  'load-fast-enough-for-pwa',
  'appcache-manifest',
  'external-anchors-use-rel-noopener',
  'password-inputs-can-be-pasted-into',
  'uses-responsive-images-snapshot',
]);

/** Its successor counts the same elements, but scores every page as perfect. */
export const DOM_SIZE = 'dom-size';

/** The most elements that met a score of `dom-size`, whose curve gave 0.9 for 818 and 0.5 for 1,400. */
export function elementsScoring(score: number): number | undefined {
  if (score <= 0) return undefined;
  // Lighthouse stretches the scores above 0.9, so that 1 can be reached.
  const plain = score > 0.9 ? (score + 0.045) / 1.05 : score;
  return Math.floor(1400 * (818 / 1400) ** (normalQuantile(plain) / normalQuantile(0.9)) + 1e-6);
}
