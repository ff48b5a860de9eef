package sso

import (
	"crypto/subtle"
	"encoding/base64"
	"net/http"
	"time"

	"github.com/go-json-experiment/json"

	"steward/platform/base/fault"
	"steward/platform/base/secret"
	"steward/platform/base/strict"
	"steward/platform/httpapi"
	"steward/platform/store"
	"steward/platform/tenancy"
)

const flowLife = 10 * time.Minute

var errFlowInvalid = fault.New(http.StatusBadRequest, "SSO_FLOW_INVALID", textFlowInvalid)

// flow is one trip to a provider and back. It lives in a cookie, so starting one writes nothing
// and any node can finish it. It needs no seal, since it grants nothing: finishing checks all that
// starting did, and a changed flow has another state, nonce and verifier.
type flow struct {
	Random   string   `json:"random" validate:"required"`
	TenantID store.ID `json:"tenantId" validate:"required"`
	// ProviderAsOf keeps a code from going to another provider than the one that issued it.
	ProviderAsOf store.Instant `json:"providerAsOf"`
	StartedAt    store.Instant `json:"startedAt" validate:"required"`
	// SessionID is the local session whose account is to be linked, if any.
	SessionID string     `json:"sessionId,omitzero"`
	Invite    *ssoInvite `json:"invite,omitzero"`
}

type ssoInvite struct {
	Token         string `json:"token" validate:"required,max=200"`
	FirstName     string `json:"firstName" validate:"max=100" doc:"With lastName, needed for a new account."`
	LastName      string `json:"lastName" validate:"max=100"`
	PreferredLang string `json:"preferredLang" validate:"omitempty,oneof=en ar"`
}

func (i *ssoInvite) acceptance(signedInAs string) tenancy.VouchedAcceptance {
	return tenancy.VouchedAcceptance{Token: i.Token, SignedInAs: signedInAs, FirstName: i.FirstName, LastName: i.LastName, PreferredLang: i.PreferredLang}
}

// proof is a flow as its cookie spells it. Only the browser that began the flow has it.
type proof string

func (p proof) state() string    { return secret.Digest("state", string(p)) }
func (p proof) nonce() string    { return secret.Digest("nonce", string(p)) }
func (p proof) verifier() string { return secret.Digest("verifier", string(p)) }

type ssoRedirect struct {
	URL string `json:"url" doc:"Send the browser here. It comes back to the tenant's redirect URI."`
}

// begin gives the browser the flow's cookie, and the address of the provider.
func (f flow) begin(c *httpapi.Call, through *connection) (*ssoRedirect, error) {
	f.Random, f.StartedAt = secret.NewToken(), store.At(c.Env.DB.Now())
	f.TenantID, f.ProviderAsOf = store.ID(through.tenant.ID), through.updatedAt
	encoded, err := json.Marshal(f)
	if err != nil {
		return nil, err
	}
	spelled := proof(base64.RawURLEncoding.EncodeToString(encoded))
	address, err := through.authorizationURL(c, spelled)
	if err != nil {
		return nil, err
	}
	setFlowCookie(c, spelled, flowLife)
	return &ssoRedirect{address}, nil
}

// resumeFlow returns the browser's flow, if it is the one that a state belongs to and is in time.
func resumeFlow(c *httpapi.Call, state string) (*flow, proof, error) {
	cookie, err := c.Request().Cookie(flowCookieName(c))
	if err != nil || subtle.ConstantTimeCompare([]byte(proof(cookie.Value).state()), []byte(state)) != 1 {
		return nil, "", errFlowInvalid
	}
	setFlowCookie(c, "", -time.Second)
	var resumed flow
	var problems fault.Problems
	encoded, err := base64.RawURLEncoding.DecodeString(cookie.Value)
	if err != nil || !strict.Decode("", encoded, &resumed, &problems) {
		return nil, "", errFlowInvalid
	}
	// Another node's clock may be ahead.
	if strict.Validate("", resumed, &problems); len(problems) > 0 || c.Env.DB.Now().Sub(resumed.StartedAt.Time()).Abs() > flowLife {
		return nil, "", errFlowInvalid
	}
	return &resumed, proof(cookie.Value), nil
}

// flowCookieName has, where browsers allow it, the prefix that keeps a sibling domain from planting a flow.
func flowCookieName(c *httpapi.Call) string {
	if c.Env.IsHTTPS() {
		return "__Host-steward_sso"
	}
	return "steward_sso"
}

func setFlowCookie(c *httpapi.Call, value proof, life time.Duration) {
	c.SetCookie(flowCookieName(c), string(value), "/", life)
}
