import { after, type App, before, change, type Edit } from './change.ts';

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
    change(
      'a pattern is compiled in a loop',
      SEARCH,
      ['pattern := regexp.MustCompile(source)', ''],
      ['pattern.MatchString', 'regexp.MustCompile(source).MatchString'],
    ),
    change(
      'a pipeline becomes 50 round trips',
      '/online',
      ['flags := must(redis.Ints(connection.Do("")))', ''],
      after('defer connection.Close()', 'var flags []int'),
      [
        'connection.Send("EXISTS", "online:"+each.Name)',
        'flags = append(flags, must(redis.Int(connection.Do("EXISTS", "online:"+each.Name))))',
      ],
    ),
    change(
      'a mutex is held during a call',
      '/profile',
      imported('sync'),
      atTop('var lock sync.Mutex'),
      inProfile('lock.Lock()\ndefer lock.Unlock()'),
    ),
    change('one CPU in place of all', SEARCH, imported('runtime'), after(IDLE, 'runtime.GOMAXPROCS(1)')),
    change(
      'a goroutine is left for every request',
      SEARCH,
      before('found := []score{}', 'done := make(chan bool)\ngo func() { done <- true }()'),
    ),
    change('no connection is kept', '/top', [IDLE, 'db.SetMaxIdleConns(0)']),
    change('pagination is lost', '/top', [' limit 50', '']),
    change(
      'text is joined in a loop',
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
