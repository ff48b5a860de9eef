package main

import (
	"cmp"
	"errors"
	"fmt"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"steward/cmd/steward/app"
	"steward/platform/httpapi"
	"steward/platform/store"
)

type routeRow struct {
	Method    string        `json:"method"`
	Path      string        `json:"path"`
	Class     httpapi.Class `json:"class"`
	Module    *string       `json:"module"`
	Entity    *string       `json:"entity"`
	Scope     *string       `json:"scope"`
	Level     *string       `json:"level"`
	Action    *string       `json:"action"`
	Authority *string       `json:"authority"`
}

func rowOf(route *httpapi.Route) routeRow {
	row := routeRow{
		Method: route.Method, Path: route.Path, Class: route.Class, Module: store.Optional(route.Module()),
		Action: store.Optional(route.Action), Authority: store.Optional(string(route.Authority)),
	}
	if route.Entity != nil {
		row.Entity = &route.Entity.Key
	}
	if route.Level != "" {
		row.Scope, row.Level = new(cmp.Or(route.Scope, "*")), new(string(route.Level))
	}
	return row
}

func routesCommand() *cobra.Command {
	var asJSON, asOpenAPI bool
	cmd := &cobra.Command{
		Use:   "routes",
		Short: "List every route with what it needs",
		Args:  cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			declared, err := app.Declare()
			if err != nil {
				return err
			}
			if err := declared.Router.Check(declared.Catalog); err != nil {
				return err
			}
			if asOpenAPI {
				return sayJSON(cmd, declared.Router.Describe())
			}
			if asJSON {
				var rows []routeRow
				for _, route := range declared.Router.Routes {
					rows = append(rows, rowOf(route))
				}
				return sayJSON(cmd, rows)
			}
			table := tabwriter.NewWriter(cmd.OutOrStdout(), 0, 0, 2, ' ', 0)
			_, err = fmt.Fprintln(table, "METHOD\tPATH\tCLASS\tNEEDS")
			for _, route := range declared.Router.Routes {
				_, failure := fmt.Fprintf(table, "%s\t%s\t%s\t%s\n", route.Method, route.Path, route.Class, cmp.Or(route.Permission(), string(route.Authority), "-"))
				err = errors.Join(err, failure)
			}
			return errors.Join(err, table.Flush())
		},
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print a JSON array; a scope of * means any scope")
	cmd.Flags().BoolVar(&asOpenAPI, "openapi", false, "print the OpenAPI document")
	cmd.MarkFlagsMutuallyExclusive("json", "openapi")
	return cmd
}
