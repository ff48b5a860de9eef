// Package metrics counts what a node does, for Prometheus. No label names a tenant, a user or a record.
package metrics

import (
	"context"
	"fmt"
	"io"
	"net/http"
	"time"

	"github.com/VictoriaMetrics/metrics"

	"steward/platform/messages/mail"
	"steward/platform/store"
)

var secondsBuckets = []float64{0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10}

// Node holds the metrics of this process.
type Node struct{ set *metrics.Set }

// New starts counting.
func New(version string) *Node {
	metrics.ExposeMetadata(true)
	node := &Node{metrics.NewSet()}
	node.set.NewGauge(fmt.Sprintf("steward_build_info{version=%q}", version), func() float64 { return 1 })
	return node
}

// Observe counts a request. One that matched no route has an empty pattern, so labels stay few.
func (n *Node) Observe(method, route string, status int, took time.Duration) {
	labels := fmt.Sprintf("method=%q,route=%q", method, route)
	n.set.GetOrCreateCounter(fmt.Sprintf(`steward_requests_total{%s,status="%d"}`, labels, status)).Inc()
	n.set.GetOrCreatePrometheusHistogramExt("steward_request_duration_seconds{"+labels+"}", secondsBuckets).Update(took.Seconds())
}

// Handler serves /metrics.
func (n *Node) Handler(db *store.DB) http.Handler {
	mux := http.NewServeMux()
	mux.HandleFunc("GET /metrics", func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Type", "text/plain; version=0.0.4; charset=utf-8")
		n.set.WritePrometheus(w)
		writeStore(r.Context(), w, db)
		metrics.WriteProcessMetrics(w)
	})
	return mux
}

func writeStore(ctx context.Context, w io.Writer, db *store.DB) {
	var backlog int
	err := db.Read(ctx, store.Global, func(tx *store.Tx) (err error) {
		backlog, err = mail.Backlog(tx)
		return err
	})
	if err != nil {
		metrics.WriteGaugeUint64(w, "steward_database_up", 0)
		return
	}
	metrics.WriteGaugeUint64(w, "steward_database_up", 1)
	metrics.WriteGaugeFloat64(w, "steward_mail_queued", float64(backlog))
}
