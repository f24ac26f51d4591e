import type { Session } from 'node:inspector';

// This is loaded into the user's servers.

export function inspect(): Session {
  // Loaded only now, since some builds of Node have no inspector.
  const session = new (require('node:inspector') as { Session: typeof Session }).Session();
  session.connect();
  return session;
}

/** Ends a session. A debugger that is switched on is told of every script there is. */
export function mapsAtEndOf(session: Session): Record<string, string> {
  const maps: Record<string, string> = {};
  session.on('Debugger.scriptParsed', ({ params: { url, sourceMapURL } }) => {
    if (sourceMapURL && !url.includes('node_modules')) maps[url] = sourceMapURL;
  });
  session.post('Debugger.enable');
  session.disconnect();
  return maps;
}
