package main

import (
	"errors"
	"fmt"
	"net"
	"net/netip"
	"net/url"
	"strings"

	"github.com/spf13/cobra"

	"steward/cmd/steward/app"
)

const (
	minInternalKeyLength = 16
	// defaultRateLimit is a thousand a second: far above a person, and above a script that waits for its answers.
	defaultRateLimit = 60_000
)

// networkSettings holds the flags of serve that say who may reach it, and how.
type networkSettings struct {
	internalKey                 string
	trustedProxies, corsOrigins []string
	rateLimit                   int
}

func (n *networkSettings) declare(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringVar(&n.internalKey, "internal-api-key", "", "`key` that turns on /internal/auth/access for other backends")
	flags.StringSliceVar(&n.trustedProxies, "trusted-proxies", nil, "`addresses` or CIDR ranges of the proxies whose X-Forwarded-For is believed")
	flags.StringSliceVar(&n.corsOrigins, "cors-origins", nil, "`origins` whose pages may call the API, such as https://app.example.org")
	flags.IntVar(&n.rateLimit, "rate-limit", defaultRateLimit, "`requests` a minute for each member on this node; 0 for no limit")
}

func (n *networkSettings) apply(config *app.Config) error {
	switch {
	case n.internalKey != "" && len(n.internalKey) < minInternalKeyLength:
		return fmt.Errorf("--internal-api-key must have at least %d characters", minInternalKeyLength)
	case n.rateLimit < 0:
		return errors.New("--rate-limit must be 0 or more")
	}
	config.InternalKey, config.RateLimit = n.internalKey, n.rateLimit
	for _, given := range n.trustedProxies {
		proxies, ok := parseRange(strings.TrimSpace(given))
		if !ok {
			return fmt.Errorf("--trusted-proxies: %q is neither an IP address nor a range such as 10.0.0.0/8", given)
		}
		config.Edge.TrustedProxies = append(config.Edge.TrustedProxies, proxies)
	}
	for _, given := range n.corsOrigins {
		origin, ok := parseOrigin(strings.TrimSpace(given))
		if !ok {
			return fmt.Errorf("--cors-origins: %q is not a scheme and a host, such as https://app.example.org", given)
		}
		config.Edge.CORSOrigins = append(config.Edge.CORSOrigins, origin)
	}
	return nil
}

func parseRange(text string) (*net.IPNet, bool) {
	if address, err := netip.ParseAddr(text); err == nil {
		text = netip.PrefixFrom(address, address.BitLen()).String()
	}
	_, parsed, err := net.ParseCIDR(text)
	return parsed, err == nil
}

// parseOrigin returns a scheme and a host as a browser writes them in its Origin header.
func parseOrigin(text string) (string, bool) {
	origin := strings.ToLower(strings.TrimSuffix(text, "/"))
	parsed, err := url.Parse(origin)
	if err != nil || parsed.Hostname() == "" || strings.Contains(origin, "*") || origin != parsed.Scheme+"://"+parsed.Host {
		return "", false
	}
	defaultPort, isWeb := map[string]string{"http": ":80", "https": ":443"}[parsed.Scheme]
	return strings.TrimSuffix(origin, defaultPort), isWeb
}
