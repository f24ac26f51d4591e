import { after, type App, before, change, type Edit, regression } from './change.ts';

const SEARCH = '/search?q=pl177';
const IDLE = 'db.SetMaxIdleConns(10)';
const SEND = 'json.NewEncoder(w).Encode(body)';
const imported = (name: string): Edit => after('"regexp"', `"${name}"`);
const atTop = (code: string): Edit => before('func main() {', code);
const inProfile = (code: string): Edit =>
  after('func profile(w http.ResponseWriter, r *http.Request) {', code);

/** Go's own HTTP server, with PostgreSQL, Redis and a partner's API. */
export const BOARD: App = {
  name: 'board',
  build: 'go build -o board main.go',
  start: './board',
  shared: false,
  regressions: [
    regression(
      'a pattern is compiled in a loop',
      /^search /,
      SEARCH,
      ['pattern := regexp.MustCompile(source)', ''],
      ['pattern.MatchString', 'regexp.MustCompile(source).MatchString'],
    ),
    regression(
      'a pipeline becomes 50 round trips',
      /^EXISTS .* wait for each other/,
      '/online',
      ['flags := must(redis.Ints(connection.Do("")))', ''],
      after('defer connection.Close()', 'var flags []int'),
      [
        'connection.Send("EXISTS", "online:"+each.Name)',
        'flags = append(flags, must(redis.Int(connection.Do("EXISTS", "online:"+each.Name))))',
      ],
    ),
    regression(
      'a mutex is held during a call',
      /^profile .* waits/,
      '/profile',
      imported('sync'),
      atTop('var lock sync.Mutex'),
      inProfile('lock.Lock()\ndefer lock.Unlock()'),
    ),
    regression(
      'one CPU in place of all',
      /^(CPUs in use|threads) /,
      SEARCH,
      imported('runtime'),
      after(IDLE, 'runtime.GOMAXPROCS(1)'),
    ),
    regression(
      'a goroutine is left for every request',
      /^search .* goroutine/,
      SEARCH,
      before('found := []score{}', 'done := make(chan bool)\ngo func() { done <- true }()'),
    ),
    regression('no connection is kept', /now opens .* connection/, '/top', [IDLE, 'db.SetMaxIdleConns(0)']),
    regression('pagination is lost', /returns 2,000 rows/, '/top', [' limit 50', '']),
    regression(
      'text is joined in a loop',
      /^export /,
      '/export',
      ['var text strings.Builder', 'text := ""'],
      ['fmt.Fprintf(&text, ', 'text += fmt.Sprintf('],
      ['text.String()', 'text'],
    ),
  ],
  harmless: [
    change('one more field', '/top', before(SEND, 'body["season"] = 4')),
    change(
      'every answer has its own id and time',
      '/profile',
      imported('math/rand'),
      before(SEND, 'body["id"], body["at"] = rand.Int63(), time.Now()'),
    ),
    change(
      'a buffer is sized ahead',
      '/export',
      after('var text strings.Builder', 'text.Grow(20 * len(everyone))'),
    ),
    change('start-up takes 1 s longer', '/online', after(IDLE, 'time.Sleep(time.Second)')),
    change(
      'a counter behind a mutex',
      SEARCH,
      imported('sync'),
      atTop('var lock sync.Mutex\nvar served int'),
      before(SEND, 'lock.Lock()\nserved++\nlock.Unlock()'),
    ),
  ],
};
