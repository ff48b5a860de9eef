package account

import (
	"bytes"
	"encoding/base64"
	"image/png"
	"net/http"

	"github.com/pquerna/otp"

	"steward/platform/base/fault"
	"steward/platform/httpapi"
	"steward/platform/identity"
	"steward/platform/store"
)

type factorKey struct {
	Secret string `json:"secret" doc:"In base32, to be typed into an app."`
	URI    string `json:"uri" doc:"The otpauth: address of the key."`
	QRCode string `json:"qrCode" doc:"That address as a PNG in a data: URL. Show it with a white margin."`
}

var errNotVerified = fault.New(http.StatusForbidden, "EMAIL_NOT_VERIFIED", textEmailNotVerified)

// refuseUnverified withholds a factor that the mailbox alone could remove, by a reset.
func refuseUnverified(c *httpapi.Call) error {
	if c.Env.Mail.IsOn() && !c.Account.IsVerified {
		return errNotVerified
	}
	return nil
}

func setUpFactor(c *httpapi.Call, proof passwordProof) (factorKey, error) {
	if err := refuseUnverified(c); err != nil {
		return factorKey{}, err
	}
	var key *otp.Key
	err := c.Env.Identity.WithPassword(c.Request().Context(), c.Claims, proof.CurrentPassword, func(tx *store.Tx, account *identity.Account) (err error) {
		key, err = identity.SetUpFactor(tx, account)
		return err
	})
	if err != nil {
		return factorKey{}, err
	}
	qrCode, err := drawKey(key)
	return factorKey{key.Secret(), key.URL(), qrCode}, err
}

func drawKey(key *otp.Key) (string, error) {
	const pixels = 400
	picture, err := key.Image(pixels, pixels)
	if err != nil {
		return "", err
	}
	var encoded bytes.Buffer
	err = png.Encode(&encoded, picture)
	return "data:image/png;base64," + base64.StdEncoding.EncodeToString(encoded.Bytes()), err
}

type firstCode struct {
	Code string `json:"code" validate:"required,max=100"`
}

type recoveryCodes struct {
	RecoveryCodes []string `json:"recoveryCodes" doc:"Each signs in once in place of a code. Only this answer shows them."`
}

func (r *recoveryCodes) renew(tx *store.Tx, account *identity.Account) (err error) {
	r.RecoveryCodes, err = identity.NewRecoveryCodes(tx, account.ID)
	return err
}

func confirmFactor(c *httpapi.Call, input firstCode) (*recoveryCodes, error) {
	if err := refuseUnverified(c); err != nil {
		return nil, err
	}
	codes := &recoveryCodes{}
	if err := c.Env.Identity.ConfirmFactor(c.Request().Context(), c.Claims, input.Code, factorAdded.after(c.Env, codes.renew)); err != nil {
		return nil, err
	}
	return codes, auditInEachTenant(c, c.Account.ID, factorAdded.event())
}

func renewRecoveryCodes(c *httpapi.Call, proof passwordProof) (*recoveryCodes, error) {
	codes := &recoveryCodes{}
	return codes, changeWithPassword(c, proof, recoveryCodesReplaced, codes.renew)
}

func removeFactor(c *httpapi.Call, proof passwordProof) (struct{}, error) {
	return struct{}{}, changeWithPassword(c, proof, factorRemoved, func(tx *store.Tx, account *identity.Account) error {
		return identity.RemoveFactor(tx, account.ID)
	})
}
