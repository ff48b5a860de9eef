package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"
	"golang.org/x/term"

	"steward/cmd/steward/app"
	"steward/modules"
	"steward/modules/students"
	"steward/modules/students/oneroster"
	"steward/platform/base/fault"
	"steward/platform/base/strict"
	"steward/platform/files"
	"steward/platform/httpapi"
	"steward/platform/imports"
	"steward/platform/module"
	"steward/platform/module/manifest"
)

const rosterKind = "roster"

type importFlags struct {
	imports.Options
	tenant, mode string
	asJSON       bool
}

func importCommand(s *settings) *cobra.Command {
	var f importFlags
	var kinds []string
	for _, part := range manifest.Flatten(modules.All) {
		for _, importer := range part.Importers {
			kinds = append(kinds, importer.Entity.Key)
		}
	}
	kinds = append(kinds, rosterKind)
	cmd := &cobra.Command{
		Use:     "import KIND FILE",
		Short:   "Import a spreadsheet, a payment export or a roster",
		Long:    "Import a file, all of it or none. Safe to repeat. KIND is one of: " + strings.Join(kinds, ", ") + ".",
		Example: "  steward import students pupils.xlsx --tenant hill --dry-run\n  steward import roster oneroster.zip --tenant hill",
		Args: func(cmd *cobra.Command, args []string) error {
			if len(args) != 2 || !slices.Contains(kinds, args[0]) {
				return fmt.Errorf("name a kind (%s) and a file: %s", strings.Join(kinds, ", "), cmd.UseLine())
			}
			return nil
		},
		RunE: func(cmd *cobra.Command, args []string) error {
			return f.explain(cmd, s.withApp(cmd, func(program *app.App) error { return f.run(cmd, program, args[0], args[1]) }))
		},
	}
	flags := cmd.Flags()
	flags.StringVar(&f.tenant, "tenant", "", "the tenant's `code` or id")
	flags.BoolVar(&f.DryRun, "dry-run", false, "check everything and save nothing")
	flags.StringVar(&f.DateOrder, "date-order", "", "`order` of dates such as 03/04/2015: dmy or mdy")
	flags.StringVar(&f.Decimal, "decimal", "", "`mark` in numbers such as 1,234: point or comma")
	flags.StringVar(&f.Encoding, "encoding", "", "`name` of the text's encoding, such as windows-1250")
	flags.StringVar(&f.Currency, "currency", "", "`code` for amounts that name no currency")
	flags.StringVar(&f.Mapping, "mapping", "", "`JSON` from heading to field, such as {\"Family\": \"anagraphic.lastName\"}")
	flags.StringVar(&f.Sheet, "sheet", "", "`name` of the workbook's sheet")
	flags.BoolVar(&f.CreateMissing, "create-missing", false, "create the grades, classes, departments, funds and campaigns that the file names")
	flags.Func("same", "`rows` that are their namesake here: 2,5-9 or all", f.Same.Set)
	flags.Func("different", "`rows` that add another person of the same name", f.Different.Set)
	flags.StringVar(&f.mode, "mode", "", "for a roster, `bulk` or delta, in place of what its files say")
	flags.BoolVar(&f.asJSON, "json", false, "print the API's answer")
	require(cmd, "tenant")
	return cmd
}

func readLimited(path string) ([]byte, error) {
	file, err := os.Open(filepath.Clean(path))
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	content, err := io.ReadAll(io.LimitReader(file, files.MaxParsedSize+1))
	if len(content) > files.MaxParsedSize {
		return nil, files.ErrTooLargeToParse
	}
	return content, err
}

// importOutcome is an answer with what is printed of it.
type importOutcome struct {
	answer   any
	lines    []string
	warnings []imports.FileWarning
}

func (f *importFlags) run(cmd *cobra.Command, program *app.App, kind, path string) error {
	tenantID, err := findTenant(cmd, program, f.tenant)
	if err != nil {
		return err
	}
	content, err := readLimited(path)
	if err != nil {
		return err
	}
	importer, prepare := students.StudentImport, f.prepareRoster
	if at := slices.IndexFunc(program.Importers, func(i *imports.Importer) bool { return i.Entity.Key == kind }); at >= 0 {
		importer, prepare = program.Importers[at], f.prepareTable
	}
	apply, err := prepare(importer, content)
	if err != nil {
		return err
	}
	var outcome importOutcome
	err = program.Run(cmd.Context(), tenantID, module.AsOperator, func(c *module.Context) (err error) {
		if !c.Access.HasModule(importer.Entity.Module) {
			return fmt.Errorf("%s does not have the module %s", f.tenant, importer.Entity.Module)
		}
		outcome, err = apply(c, progressBar(cmd))
		return err
	})
	if err != nil {
		return err
	}
	if f.asJSON {
		return sayJSON(cmd, outcome.answer)
	}
	warn(cmd, outcome.warnings)
	if say(cmd, "%s", strings.Join(outcome.lines, "\n")); f.DryRun {
		say(cmd, "Dry run: nothing was saved.")
	}
	return nil
}

type applyImport func(*module.Context, imports.Progress) (importOutcome, error)

func validate(options any) error {
	var problems fault.Problems
	strict.Validate("", options, &problems)
	return problems.Err()
}

func (f *importFlags) prepareTable(importer *imports.Importer, content []byte) (applyImport, error) {
	if err := validate(f.Options); err != nil {
		return nil, err
	}
	file, err := imports.Parse(content, f.Options)
	return func(c *module.Context, progress imports.Progress) (importOutcome, error) {
		r, err := importer.Run(c, file, f.Options, progress)
		outcome := importOutcome{answer: r, warnings: r.Warnings}
		for _, item := range r.Items {
			if item.Outcome == imports.Skipped {
				outcome.lines = append(outcome.lines, fmt.Sprintf("Row %d was skipped. %s.", item.Row, item.Reason))
			}
		}
		outcome.lines = append(outcome.lines, fmt.Sprintf("Rows: %d. Created %d, updated %d, unchanged %d, skipped %d.", r.Count, r.Created, r.Updated, r.Unchanged, r.Skipped))
		return outcome, err
	}, err
}

func (f *importFlags) prepareRoster(_ *imports.Importer, content []byte) (applyImport, error) {
	options := oneroster.Options{Reading: f.Reading, Mode: f.mode}
	if err := validate(options); err != nil {
		return nil, err
	}
	roster, err := oneroster.Parse(content, options)
	return func(c *module.Context, progress imports.Progress) (importOutcome, error) {
		r, err := oneroster.Import(c, roster, options, progress)
		outcome := importOutcome{answer: r, warnings: r.Warnings}
		for _, ended := range r.Ended {
			outcome.lines = append(outcome.lines, fmt.Sprintf("Ended (%s): %s", ended.Kind, ended.Name))
		}
		labels := []string{"Students", "Teachers", "Guardians", "Classes", "Enrolments", "Guardian links"}
		for i, counts := range []oneroster.RosterCounts{r.Students, r.Teachers, r.Referents, r.Classes, r.Enrollments, r.GuardianLinks} {
			outcome.lines = append(outcome.lines, fmt.Sprintf("%s: created %d, updated %d, unchanged %d.", labels[i], counts.Created, counts.Updated, counts.Unchanged))
		}
		return outcome, err
	}, err
}

// progressBar draws only on a terminal, so that logs and pipes stay clean.
func progressBar(cmd *cobra.Command) imports.Progress {
	if out, isFile := cmd.ErrOrStderr().(*os.File); !isFile || !term.IsTerminal(int(out.Fd())) {
		return nil
	}
	var bar *progressbar.ProgressBar
	return func(done, total int) {
		if bar == nil {
			bar = progressbar.NewOptions(total, progressbar.OptionSetWriter(cmd.ErrOrStderr()), progressbar.OptionShowCount(),
				progressbar.OptionThrottle(100*time.Millisecond), progressbar.OptionClearOnFinish())
		}
		_ = bar.Set(done) // A bar that cannot be drawn is no reason to stop.
	}
}

func warn(cmd *cobra.Command, warnings []imports.FileWarning) {
	for _, warning := range warnings {
		cmd.PrintErrln("Warning:", warning.String())
	}
}

var optionsAsFlags = strings.NewReplacer("dateOrder", "--date-order", "createMissing", "--create-missing", "set decimal", "set --decimal", "the option ", "--")

// explain prints each of a file's errors on a line of its own.
func (f *importFlags) explain(cmd *cobra.Command, err error) error {
	refusal := fault.As(err)
	if refusal == nil || refusal.Extra == nil {
		return err
	}
	failure := fmt.Errorf("nothing was imported; problems: %d", refusal.Extra["errorCount"])
	if f.asJSON {
		return errors.Join(sayJSON(cmd, httpapi.NewErrorBody(refusal, "")), failure)
	}
	warnings, _ := refusal.Extra["warnings"].([]imports.FileWarning)
	warn(cmd, warnings)
	for _, problem := range refusal.Fields {
		cmd.PrintErrln(optionsAsFlags.Replace(imports.Describe(problem)))
	}
	return failure
}
