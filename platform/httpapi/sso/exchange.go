package sso

import (
	"cmp"
	"context"
	"errors"
	"net/http"
	"slices"
	"strings"
	"unicode"

	"github.com/coreos/go-oidc/v3/oidc"
	"golang.org/x/oauth2"

	"steward/platform/base/fault"
	"steward/platform/httpapi"
	"steward/platform/identity"
	"steward/platform/store"
)

const (
	exchangeTimeout = 2 * callTimeout
	maxSubjectBytes = 255
	maxLabelBytes   = 254
)

var (
	errRefused       = fault.New(http.StatusForbidden, "SSO_REFUSED", textNotVouchedFor)
	errClientRefused = fault.New(http.StatusBadGateway, "SSO_CLIENT_REFUSED", textClientRefused)
)

func (n *connection) oauth(env *httpapi.Env, issuer *oidc.Provider) *oauth2.Config {
	endpoint := issuer.Endpoint()
	if n.Kind != other {
		endpoint.AuthStyle = oauth2.AuthStyleInParams
	}
	return &oauth2.Config{
		ClientID: n.ClientID, ClientSecret: n.secret, Endpoint: endpoint, RedirectURL: redirectURI(env, n.tenant),
		// Entra sends oid only with the scope profile.
		Scopes: []string{oidc.ScopeOpenID, "profile", "email"},
	}
}

// authorizationURL is where the browser goes to sign in.
func (n *connection) authorizationURL(c *httpapi.Call, proof proof) (string, error) {
	issuer, err := n.endpoints(c.Request().Context())
	if err != nil {
		return "", err
	}
	options := []oauth2.AuthCodeOption{oidc.Nonce(proof.nonce()), oauth2.S256ChallengeOption(proof.verifier())}
	if n.Kind != other {
		// Computers are shared, and people have several accounts.
		options = append(options, oauth2.SetAuthURLParam("prompt", "select_account"))
	}
	if n.HostedDomain != nil {
		options = append(options, oauth2.SetAuthURLParam("hd", *n.HostedDomain))
	}
	return n.oauth(c.Env, issuer).AuthCodeURL(proof.state(), options...), nil
}

// person is who a provider has vouched for.
type person struct {
	identity.ExternalID
	label string
}

// redeem exchanges a code for the person that it stands for. The provider's tokens are not kept.
func (n *connection) redeem(c *httpapi.Call, proof proof, code string) (person, error) {
	ctx, cancel := context.WithTimeout(oidc.ClientContext(c.Request().Context(), client), exchangeTimeout)
	defer cancel()
	issuer, err := n.endpoints(ctx)
	if err != nil {
		return person{}, err
	}
	tokens, err := n.oauth(c.Env, issuer).Exchange(ctx, code, oauth2.VerifierOption(proof.verifier()))
	if err != nil {
		return person{}, explainExchange(err)
	}
	signed, _ := tokens.Extra("id_token").(string)
	token, err := issuer.Verifier(&oidc.Config{ClientID: n.ClientID, Now: c.Env.DB.Now}).Verify(ctx, signed)
	if err != nil {
		return person{}, explainVerification(err)
	}
	if token.Nonce != proof.nonce() {
		return person{}, errRefused.WithLogDetail("the nonce is not this flow's")
	}
	return n.personOf(token)
}

// explainExchange logs a refusal's code alone, since its description may quote the secret.
func explainExchange(err error) error {
	refusal, isRefusal := errors.AsType[*oauth2.RetrieveError](err)
	if !isRefusal {
		return errUnreachable.WithLogDetail(noteOf(err))
	}
	note := fault.Clip("the token endpoint answered "+refusal.Response.Status+" "+refusal.ErrorCode, 100)
	switch {
	case refusal.ErrorCode == "invalid_client" || refusal.ErrorCode == "unauthorized_client":
		return errClientRefused.WithLogDetail(note)
	case refusal.Response.StatusCode >= http.StatusInternalServerError,
		refusal.Response.StatusCode == http.StatusTooManyRequests,
		slices.Contains([]string{"", "temporarily_unavailable", "server_error"}, refusal.ErrorCode):
		return errUnreachable.WithLogDetail(note)
	}
	return errRefused.WithLogDetail(note)
}

// explainVerification tells keys that could not be fetched from a token that is wrong. The library
// flattens the cause into its message. Only the start counts, since the rest may quote the token.
func explainVerification(err error) error {
	if strings.HasPrefix(err.Error(), "failed to verify signature: fetching keys") {
		return errUnreachable.WithLogDetail(noteOf(err))
	}
	return errRefused.WithLogDetail(noteOf(err))
}

type claims struct {
	AuthorizedParty string `json:"azp"`
	DirectoryID     string `json:"tid"`
	ObjectID        string `json:"oid"`
	HostedDomain    string `json:"hd"`
	Email           string `json:"email"`
	Username        string `json:"preferred_username"`
}

// personOf applies the rules of the provider's kind to a token whose signature, issuer, audience and expiry hold.
func (r registration) personOf(token *oidc.IDToken) (person, error) {
	var said claims
	if err := token.Claims(&said); err != nil {
		return person{}, errRefused.WithLogDetail(noteOf(err))
	}
	subject, isNamed := token.Subject, token.Subject != ""
	if r.Kind == entra {
		// Entra's sub changes with the app's registration. The issuer holds the tid.
		subject, isNamed = store.ParseID(said.ObjectID)
	}
	switch {
	case (len(token.Audience) > 1 || said.AuthorizedParty != "") && said.AuthorizedParty != r.ClientID:
		return person{}, errRefused.WithLogDetail("the token was issued to another client")
	case r.Kind == entra && !strings.EqualFold(said.DirectoryID, *r.DirectoryID):
		return person{}, errRefused.WithLogDetail("the claim tid names another directory")
	case r.HostedDomain != nil && strings.ToLower(said.HostedDomain) != *r.HostedDomain:
		return person{}, errRefused.WithLogDetail("the claim hd is not the hosted domain")
	case !isNamed || len(subject) > maxSubjectBytes || strings.ContainsFunc(subject, unicode.IsControl):
		return person{}, errRefused.WithLogDetail("the token names no usable subject")
	}
	label := cmp.Or(said.Email, said.Username)
	if strings.ContainsFunc(label, unicode.IsControl) {
		label = ""
	}
	// Google spells its issuer in two ways, so the link takes the stored one.
	return person{identity.ExternalID{Issuer: r.Issuer, Subject: subject}, fault.Clip(label, maxLabelBytes)}, nil
}
