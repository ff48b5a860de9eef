package donations

import "steward/platform/tenancy"

// TenantSettings is what a tenant's admins decide about donations.
type TenantSettings struct {
	ReceiptStatement *string `json:"receiptStatement" validate:"omitnil,max=2000"`
}

// Settings reads them.
var Settings = tenancy.SettingsOf[TenantSettings]{}
