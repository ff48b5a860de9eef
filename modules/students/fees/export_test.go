package fees

import (
	"steward/platform/module"
	"steward/platform/store"
)

// PayOne records a payment of 1 without a request.
func PayOne(c *module.Context, studentID, invoiceID string) error {
	_, err := pay(c, studentID, newPayment{InvoiceID: store.ID(invoiceID), sumOfMoney: sumOfMoney{Amount: "1"}})
	return err
}
