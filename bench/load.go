package main

import (
	"bufio"
	"bytes"
	"context"
	"fmt"
	"net"
	"net/http"
	"slices"
	"time"

	"golang.org/x/sync/errgroup"
)

// exchange is a request as it goes on the wire, and what its answer must hold.
type exchange struct{ request, wanted []byte }

// script gives the nth exchange of one connection.
type script func(n int) exchange

func (c client) get(path string, wanted []byte) exchange {
	return exchange{[]byte("GET " + path + " HTTP/1.1\r\n" + c.header() + "\r\n"), wanted}
}

func (c client) patch(path, body, wanted string) exchange {
	const form = "PATCH %s HTTP/1.1\r\n%sContent-Type: application/json\r\nContent-Length: %d\r\n\r\n%s"
	return exchange{fmt.Appendf(nil, form, path, c.header(), len(body), body), []byte(wanted)}
}

func inTurn(exchanges ...exchange) script {
	return func(n int) exchange { return exchanges[n%len(exchanges)] }
}

type result struct {
	perSecond, memory float64
	p50, p99          time.Duration
	// answered includes the warm-up.
	answered int
}

const warmUp = time.Second

// measure plays each script on a connection of its own. One wrong answer fails it.
func measure(ctx context.Context, server *process, scripts []script, duration time.Duration) (r result, err error) {
	from := time.Now().Add(warmUp)
	until := from.Add(duration)
	times, answered := make([][]time.Duration, len(scripts)), make([]int, len(scripts))
	group, ctx := errgroup.WithContext(ctx)
	for i, play := range scripts {
		group.Go(func() (err error) {
			times[i], answered[i], err = converse(ctx, server.address, play, from, until)
			return err
		})
	}
	for time.Now().Before(until) && ctx.Err() == nil {
		time.Sleep(100 * time.Millisecond)
		r.memory = max(r.memory, server.memory(resident))
	}
	if err := group.Wait(); err != nil {
		return r, err
	}
	all := slices.Sorted(slices.Values(slices.Concat(times...)))
	if len(all) == 0 {
		return r, fmt.Errorf("no answer came within %s", duration)
	}
	for _, count := range answered {
		r.answered += count
	}
	r.perSecond, r.p50, r.p99 = float64(len(all))/duration.Seconds(), all[len(all)/2], all[len(all)*99/100]
	return r, nil
}

// converse writes to the socket itself, since net/http's client would take much of the cores that it shares with the server.
func converse(ctx context.Context, address string, play script, from, until time.Time) (times []time.Duration, n int, err error) {
	conn, err := new(net.Dialer).DialContext(ctx, "tcp", address)
	if err != nil {
		return nil, 0, err
	}
	defer func() { _ = conn.Close() }()
	reader, body := bufio.NewReaderSize(conn, 128<<10), new(bytes.Buffer)
	for ; time.Now().Before(until) && ctx.Err() == nil; n++ {
		next, began := play(n), time.Now()
		status, err := roundTrip(conn, reader, next.request, body)
		if err != nil {
			return nil, n, err
		}
		if ended := time.Now(); ended.After(from) && ended.Before(until) {
			times = append(times, ended.Sub(began))
		}
		if status != http.StatusOK || !bytes.Contains(body.Bytes(), next.wanted) {
			line, _, _ := bytes.Cut(next.request, []byte("\r"))
			return nil, n, fmt.Errorf("%s got %d %.600s\nwant %.600s", line, status, body, next.wanted)
		}
	}
	return times, n, ctx.Err()
}

func roundTrip(conn net.Conn, reader *bufio.Reader, request []byte, body *bytes.Buffer) (status int, err error) {
	if _, err := conn.Write(request); err != nil {
		return 0, err
	}
	response, err := http.ReadResponse(reader, nil)
	if err != nil {
		return 0, err
	}
	defer func() { _ = response.Body.Close() }()
	body.Reset()
	_, err = body.ReadFrom(response.Body)
	return response.StatusCode, err
}

func (r result) String() string {
	memory := "unknown"
	if r.memory > 0 {
		memory = fmt.Sprintf("%.0f MiB", r.memory)
	}
	return fmt.Sprintf("%.0f | %.1f ms | %.1f ms | %s", r.perSecond, r.p50.Seconds()*1000, r.p99.Seconds()*1000, memory)
}
