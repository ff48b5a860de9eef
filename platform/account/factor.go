package account

import (
	"bytes"
	"encoding/base64"
	"image/png"

	"github.com/pquerna/otp"

	"steward/platform/guard"
	"steward/platform/identity"
	"steward/platform/store"
)

type factorKey struct {
	Secret string `json:"secret" doc:"In base32, to be typed into an app."`
	URI    string `json:"uri" doc:"The otpauth: address of the key."`
	QRCode string `json:"qrCode" doc:"That address as a PNG in a data: URL. Show it with a white margin."`
}

func setUpFactor(c *guard.Call, proof passwordProof) (factorKey, error) {
	var key *otp.Key
	err := c.Env.Identity.WithPassword(c.Context(), c.Claims, proof.CurrentPassword, func(tx *store.Tx, account *identity.Account) (err error) {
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

func confirmFactor(c *guard.Call, input firstCode) (*recoveryCodes, error) {
	codes := &recoveryCodes{}
	if err := c.Env.Identity.ConfirmFactor(c.Context(), c.Claims, input.Code, factorAdded.after(c.Env, codes.renew)); err != nil {
		return nil, err
	}
	return codes, auditInEachTenant(c, c.Account.ID, factorAdded.event())
}

func renewRecoveryCodes(c *guard.Call, proof passwordProof) (*recoveryCodes, error) {
	codes := &recoveryCodes{}
	return codes, changeWithPassword(c, proof, recoveryCodesReplaced, codes.renew)
}

func removeFactor(c *guard.Call, proof passwordProof) (struct{}, error) {
	return struct{}{}, changeWithPassword(c, proof, factorRemoved, func(tx *store.Tx, account *identity.Account) error {
		return identity.RemoveFactor(tx, account.ID)
	})
}
