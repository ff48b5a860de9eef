// Package projects holds an NGO's projects, who works on them, and what they spend.
package projects

import (
	"steward/platform/files"
	"steward/platform/module/manifest"
	"steward/platform/records"
)

// Module is the module projects.
var Module = manifest.Module{
	Key: "projects", Feature: "Projects",
	Packages: []string{"ngo", "complete"}, AddOns: []string{"projects"},

	Entities:    []*records.Entity{Projects},
	Tables:      []*records.Table{Expenses, Tasks, Notes, Documents, supplierLinks},
	KnownPeople: map[*records.Entity]records.KnownPeople{Projects: knownPeople},
	Files:       []files.Columns{{Table: Expenses.Table, Record: Expense.ProjectID.Column(), File: Expense.ReceiptID.Column()}},
	Settings:    Settings,
	Routes:      routes,
}
