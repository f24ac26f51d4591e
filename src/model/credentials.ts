// Where a secret stands in a text, by the text's own form.

const SECRET_NAME =
  /TOKEN|SECRET|PASSW|PASSPHRASE|CREDENTIAL|AUTHORIZATION|WEBHOOK|(API|ACCESS|ACCOUNT|MASTER|PRIVATE|SIGNING|JWT)KEY|(?<!BY|COM|SUR)PASS(_|$)|(?<!^|^OLD)PWD(_|$)|(^|_)(KEYS?|PAT|PW|SK|SALT|AUTH|COOKIE|DSN)(_|$)|OTLP_\w*HEADERS/i;
/** Names that look secret but say where a secret is, or how to use one. */
const PLAIN_NAME =
  /^(SSH_AUTH_SOCK|GIT_CONFIG_KEY_\d+|(GIT|SSH|SUDO)_ASKPASS)$|_(FILE|PATH|DIR|ENABLED|TYPE|MODE)$/i;

/** Whether a variable's name says that its value is a secret. */
export function isSecretName(name: string): boolean {
  return SECRET_NAME.test(name) && !PLAIN_NAME.test(name);
}

/**
 * People do not escape a password's `#`, `/` or `@`, so it lasts until the last `@`. What follows a port, or a
 * slash as in `node_modules/@scope`, is a path.
 */
const IN_A_URL =
  /(?<lead>:\/\/[^\s:/?#[]{0,200}:)(?!\d+[,;]|(?<=(?:https?|wss?):\/\/[^:]*:)\d+[/?#])(?<secret>(?:(?!:\/\/|",)[^\s`]){1,500})(?<!\/)(?=@)/g;
/** As Go's MySQL driver and Oracle's write a login. */
const BEFORE_A_HOST =
  /(?<lead>(?<![^\s="'`])\w{1,64}(?::(?=\S{1,500}@(?:tcp|unix)\()|\/(?=\S{1,500}@\/\/))|:(?:thin|oci):\w+\/)(?<secret>\S{1,500})(?=@)/g;
const PASSWORD = String.raw`password|passwd|(?<=[;?&_"'] ?)pwd`;
const TOKEN = String.raw`secret|token|(?:api|access|account)[_-]?key|signature|(?<=[?&])(?:key|sig|pass|auth)|jsessionid`;
const QUOTED = String.raw`"[^"\n]{1,500}"|'[^'\n]{1,500}'`;
const BARE = String.raw`[^\s;&"'\x60]+`;
/** As in `$1`, `${NAME}` or `?`. */
const PLACEHOLDER = String.raw`["']?(?:\$[\d{(]|\$[A-Z_]+\b|\?|\*\*\*|:[a-z]|[<=])`;
const pair = (lead: string, value: string): RegExp =>
  new RegExp(`(?<lead>${lead})(?!${PLACEHOLDER})(?<secret>${value})`, 'gi');

const FORMS = [
  IN_A_URL,
  BEFORE_A_HOST,
  // A connection string's value lasts until its semicolon, or the end of the line.
  pair(
    String.raw`(?<=\w ?=[^\n;=]{0,200}; ?)(?:password|pwd) ?= ?`,
    String.raw`${QUOTED}|\{[^}\n]{1,500}\}|[^\s;][^\n;"\x60]{0,200}`,
  ),
  pair(`(?:${PASSWORD})=|--password |"(?:password|passwd|secret)": ?(?=")`, `${QUOTED}|${BARE}`),
  pair(`(?:${TOKEN})=(?![{])`, `${QUOTED}|${BARE}`),
  /(?<lead>)(?<secret>(?<![\w-])eyJ[\w-]{8,}\.[\w-]{8,}\.[\w-]+)/g,
];

export const MASK = '***';

/** The passwords and tokens in the addresses, connection strings and flags of a text. */
export function credentialsIn(text: string): string[] {
  return FORMS.flatMap((form) =>
    [...text.matchAll(form)].map(({ groups }) => (groups?.secret ?? '').replace(/^["'{](.*)["'}]$/s, '$1')),
  );
}

/** A text without them, however short they are and wherever they came from. */
export function withoutCredentials(text: string): string {
  return FORMS.reduce((rest, form) => rest.replace(form, `$<lead>${MASK}`), text);
}

/** A text without the values in the queries and fragments of its addresses, any of which may be a token. */
export function withoutQueries(text: string): string {
  return text.replace(/(?<=[\w/…])(\?(?!\.)|#(?=[\w-]+=))([^\s"<>`]+)/g, (_, mark: string, query: string) => {
    const masked = query.split('&').map((each) => (/^[\w.;[\]%-]{1,40}=/.exec(each)?.[0] ?? '') + MASK);
    return mark + masked.join('&') + (/[')]+$/.exec(query.slice(-3))?.[0] ?? '');
  });
}
