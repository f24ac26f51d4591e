// Where a secret stands in a text, by the text's own form.

const SECRET_NAME =
  /TOKEN|SECRET|PASSW|PASSPHRASE|CREDENTIAL|(API|ACCESS|ACCOUNT|PRIVATE|SIGNING)KEY|(DB|SQL|PG|USER)_?(PASS|PWD)|_PWD?(_|$)|(^|_)(KEY|PASS|PAT|AUTH|COOKIE|DSN)(_|$)/i;
/** Names that look secret but say where a secret is, or how to use one. */
const PLAIN_NAME = /^(SSH_AUTH_SOCK|GIT_CONFIG_KEY_\d+)$|_(FILE|PATH|DIR|ENABLED|TYPE|MODE)$/i;

/** Whether a variable's name says that its value is a secret. */
export function isSecretName(name: string): boolean {
  return SECRET_NAME.test(name) && !PLAIN_NAME.test(name);
}

/** People do not escape a password's `#`, `/` or `@`, so it lasts until the last `@`. A port is no password. */
const IN_A_URL = /(?<lead>:\/\/[^\s:/?#[]{0,200}:)(?!\d+[/?#,;])(?<secret>(?:(?!:\/\/)[^\s"`]){1,500})(?=@)/g;
/** As Go's MySQL driver and Oracle's write a login. */
const BEFORE_A_HOST =
  /(?<lead>\b\w{1,64}:(?=\S{1,500}@(?:tcp|unix)\()|:(?:thin|oci):\w+\/)(?<secret>\S{1,500})(?=@)/g;
const KEYS =
  'password|passwd|(?<=[;?&_"\'])pwd|(?<![a-z])pass|secret|token|(?:api|access|account)[_-]?key|(?<![a-z])sig|signature';
const VALUE = String.raw`"[^"\n]{1,500}"|'[^'\n]{1,500}'|\{[^}\n]{1,500}\}|[^\s;&"'\x60][^\n;&"'\x60=]{0,100}(?=;)|[^\s;&"'\x60]+`;
/** In a query, a connection string or a flag. A placeholder, such as `$1` or `${NAME}`, is no secret. */
const IN_A_PAIR = new RegExp(String.raw`(?<lead>(?:${KEYS})=)(?!["']?[$?*<:=])(?<secret>${VALUE})`, 'gi');
const WEB_TOKEN = /(?<lead>)(?<secret>\beyJ[\w-]{8,}\.[\w-]{8,}\.[\w-]+)/g;

const FORMS = [IN_A_URL, BEFORE_A_HOST, IN_A_PAIR, WEB_TOKEN];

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
  return text.replace(/(?<=[\w/…])(\?|#(?=[\w-]+=))([^\s"'<>`)]+)/g, (_, mark: string, query: string) => {
    const masked = query.split('&').map((pair) => (/^[\w.;[\]%-]{1,40}=/.exec(pair)?.[0] ?? '') + MASK);
    return mark + masked.join('&');
  });
}
