package sso

import (
	"context"
	"fmt"
	"net/http"
	"net/netip"
	"net/url"
	"strings"
	"time"

	"github.com/coreos/go-oidc/v3/oidc"
	"github.com/maypok86/otter/v2"

	"steward/platform/base/fault"
)

const (
	entraHost    = "https://login.microsoftonline.com/"
	googleIssuer = "https://accounts.google.com"
	// personalAccountsDirectory is where Microsoft keeps everyone's private accounts.
	personalAccountsDirectory = "9188040d-6c67-4c5b-b112-36a304b66dad"

	callTimeout    = 10 * time.Second
	maxAnswerBytes = 1 << 20
	// issuerMemory is how long a key that an issuer has withdrawn may still be believed.
	issuerMemory = time.Hour
)

var errUnreachable = fault.New(http.StatusBadGateway, "SSO_UNREACHABLE", textProviderUnreachable)

// client makes every call to a provider.
var client = &http.Client{
	Timeout: callTimeout, Transport: boundedTransport{http.DefaultTransport},
	CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
}

type boundedTransport struct{ next http.RoundTripper }

func (t boundedTransport) RoundTrip(request *http.Request) (*http.Response, error) {
	response, err := t.next.RoundTrip(request)
	if err == nil {
		response.Body = http.MaxBytesReader(nil, response.Body, maxAnswerBytes)
	}
	return response, err
}

// CheckIssuer says why the operator may not allow an issuer.
func CheckIssuer(issuer string) error {
	address, err := url.Parse(issuer)
	switch {
	case err != nil || address.Hostname() == "" || address.User != nil || strings.ContainsAny(issuer, "?# "):
		return fmt.Errorf("%q must be a URL without a user, query or fragment, such as https://id.example.org/realms/staff", issuer)
	case address.Scheme != "https" && (address.Scheme != "http" || !isLoopback(address.Hostname())):
		return fmt.Errorf("%q must use https, or http on loopback", issuer)
	}
	return nil
}

func isLoopback(host string) bool {
	address, err := netip.ParseAddr(host)
	return host == "localhost" || (err == nil && address.IsLoopback())
}

// issuers holds endpoints and keys, which are public and the same for every tenant of an issuer.
var issuers = otter.Must(&otter.Options[string, *oidc.Provider]{
	MaximumSize: 10_000, ExpiryCalculator: otter.ExpiryWriting[string, *oidc.Provider](issuerMemory),
})

func (r registration) endpoints(ctx context.Context) (*oidc.Provider, error) {
	// Those who ask at once share one call, which the first of them must not take away.
	ctx = oidc.ClientContext(context.WithoutCancel(ctx), client)
	found, err := issuers.Get(ctx, r.Issuer, otter.LoaderFunc[string, *oidc.Provider](func(ctx context.Context, issuer string) (*oidc.Provider, error) {
		known := oidc.ProviderConfig{IssuerURL: issuer}
		switch r.Kind {
		case entra:
			directory := entraHost + *r.DirectoryID
			known.AuthURL, known.TokenURL, known.JWKSURL = directory+"/oauth2/v2.0/authorize", directory+"/oauth2/v2.0/token", directory+"/discovery/v2.0/keys"
		case google:
			known.AuthURL, known.TokenURL, known.JWKSURL = issuer+"/o/oauth2/v2/auth", "https://oauth2.googleapis.com/token", "https://www.googleapis.com/oauth2/v3/certs"
		default:
			return discover(ctx, issuer)
		}
		return known.NewProvider(ctx), nil
	}))
	if err != nil {
		return nil, errUnreachable.WithLogDetail(noteOf(err))
	}
	return found, nil
}

func discover(ctx context.Context, issuer string) (*oidc.Provider, error) {
	found, err := oidc.NewProvider(ctx, issuer)
	if err != nil {
		return nil, err
	}
	var document oidc.ProviderConfig
	if err := found.Claims(&document); err != nil {
		return nil, err
	}
	for _, endpoint := range []string{document.AuthURL, document.TokenURL, document.JWKSURL} {
		address, err := url.Parse(endpoint)
		if err != nil || address.Host == "" || (address.Scheme != "https" && !strings.HasPrefix(issuer+"/", address.Scheme+"://"+address.Host+"/")) {
			return nil, fmt.Errorf("the endpoint %q is neither https nor on the issuer's own host", endpoint)
		}
	}
	return found, nil
}

// noteOf fits an error, which may quote a whole answer, into the log.
func noteOf(err error) string { return fault.Clip(err.Error(), 300) }
