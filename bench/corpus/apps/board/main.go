package main

import (
	"database/sql"
	"encoding/json"
	"fmt"
	"io"
	"log"
	"net/http"
	_ "net/http/pprof"
	"os"
	"regexp"
	"strings"
	"time"

	"github.com/gomodule/redigo/redis"
	_ "github.com/lib/pq"
)

type score struct {
	Name   string `json:"name"`
	Points int    `json:"points"`
}

var (
	db       *sql.DB
	everyone []score
	partner  = &http.Client{Timeout: 5 * time.Second, Transport: &http.Transport{MaxIdleConnsPerHost: 20}}
	cache    = &redis.Pool{MaxIdle: 20, Dial: func() (redis.Conn, error) { return redis.DialURL(os.Getenv("REDIS_URL")) }}
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func send(w http.ResponseWriter, body map[string]any) {
	w.Header().Set("Content-Type", "application/json")
	json.NewEncoder(w).Encode(body)
}

func scores(query string) (found []score) {
	rows := must(db.Query(query))
	defer rows.Close()
	for rows.Next() {
		var each score
		rows.Scan(&each.Name, &each.Points)
		found = append(found, each)
	}
	return found
}

func top(w http.ResponseWriter, r *http.Request) {
	send(w, map[string]any{"top": scores("select name, points from scores order by points desc limit 50")})
}

func online(w http.ResponseWriter, r *http.Request) {
	connection := cache.Get()
	defer connection.Close()
	for _, each := range everyone[:50] {
		connection.Send("EXISTS", "online:"+each.Name)
	}
	flags := must(redis.Ints(connection.Do("")))
	send(w, map[string]any{"online": flags})
}

func search(w http.ResponseWriter, r *http.Request) {
	source := "(?i)" + strings.Join(strings.Split(r.FormValue("q"), ""), ".*")
	pattern := regexp.MustCompile(source)
	found := []score{}
	for _, each := range everyone {
		if pattern.MatchString(each.Name) {
			found = append(found, each)
		}
	}
	send(w, map[string]any{"found": found})
}

func export(w http.ResponseWriter, r *http.Request) {
	var text strings.Builder
	for _, each := range everyone {
		fmt.Fprintf(&text, "%s,%d\n", each.Name, each.Points)
	}
	w.Header().Set("Content-Type", "text/csv")
	io.WriteString(w, text.String())
}

func profile(w http.ResponseWriter, r *http.Request) {
	answer := must(partner.Get(os.Getenv("PARTNER_URL") + "/badges"))
	defer answer.Body.Close()
	badges := json.RawMessage(must(io.ReadAll(answer.Body)))
	send(w, map[string]any{"player": everyone[7], "badges": badges})
}

func main() {
	db = must(sql.Open("postgres", os.Getenv("DATABASE_URL")+"?sslmode=disable"))
	db.SetMaxIdleConns(10)
	everyone = scores("select name, points from scores order by id")
	http.HandleFunc("/health", func(http.ResponseWriter, *http.Request) {})
	http.HandleFunc("/top", top)
	http.HandleFunc("/online", online)
	http.HandleFunc("/search", search)
	http.HandleFunc("/export", export)
	http.HandleFunc("/profile", profile)
	log.Fatal(http.ListenAndServe("127.0.0.1:"+os.Getenv("PORT"), nil))
}
