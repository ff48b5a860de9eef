package seed

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/go-json-experiment/json"
	"go.yaml.in/yaml/v3"

	"steward/platform/access"
	"steward/platform/base/fault"
	"steward/platform/base/strict"
	"steward/platform/tenancy"
)

// File is a seed file that has been read.
type File struct {
	Tenants []fileTenant `json:"tenants" validate:"required,dive"`

	name string
	// lines maps the path of each value, such as tenants[0].code, to its line.
	lines map[string]int
}

// fileTenant leaves alone, in a tenant that exists, what it does not mention.
type fileTenant struct {
	Code       string              `json:"code" validate:"required"`
	Name       string              `json:"name" validate:"notblank,line,max=200"`
	NameAr     *string             `json:"nameAr"`
	Package    string              `json:"package" validate:"required"`
	AddOns     []string            `json:"addOns"`
	Timezone   string              `json:"timezone"`
	Currency   *string             `json:"currency"`
	OwnerEmail string              `json:"ownerEmail" validate:"omitempty,email,max=254"`
	Roles      []tenancy.NewRole   `json:"roles" validate:"dive"`
	Invites    []tenancy.NewInvite `json:"invites" validate:"dive"`
}

// maxValues stops aliases that expand without end.
const maxValues = 1_000_000

// ParseFile reads YAML by the rules of the API's JSON, so that both mean and refuse the same.
func ParseFile(name string, content []byte) (*File, error) {
	var root, second yaml.Node
	decoder := yaml.NewDecoder(bytes.NewReader(content))
	if err := decoder.Decode(&root); errors.Is(err, io.EOF) {
		return nil, fmt.Errorf("%s is empty; it must have a list named tenants", name)
	} else if err != nil {
		return nil, fmt.Errorf("%s: %s", name, strings.TrimPrefix(err.Error(), "yaml: "))
	}
	if err := decoder.Decode(&second); !errors.Is(err, io.EOF) {
		return nil, fmt.Errorf("%s must hold one YAML document", name)
	}
	file := &File{name: name, lines: map[string]int{}}
	var problems fault.Problems
	tree := file.convert("", root.Content[0], 0, &problems)
	if encoded, err := json.Marshal(tree); err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	} else if len(problems) == 0 && strict.Decode("", encoded, file, &problems) {
		strict.Validate("", file, &problems)
		file.checkRepeats(&problems)
	}
	return file, file.locate("", problems.Err())
}

// convert keeps every scalar but true, false and null as text: the format has no numbers, and a
// code such as 0042 must stay as it was typed.
func (f *File) convert(path string, node *yaml.Node, depth int, problems *fault.Problems) any {
	if _, known := f.lines[path]; !known {
		f.lines[path] = node.Line
	}
	switch {
	case depth > strict.MaxDepth || len(f.lines) > maxValues:
		problems.Add(path, textTooNested)
	case node.Kind == yaml.AliasNode:
		return f.convert(path, node.Alias, depth+1, problems)
	case node.Kind == yaml.MappingNode:
		object := map[string]any{}
		for i := 0; i < len(node.Content); i += 2 {
			key := node.Content[i]
			inner := strict.Join(path, key.Value)
			f.lines[inner] = key.Line
			if _, repeated := object[key.Value]; repeated {
				problems.Add(inner, fault.TextGivenTwice)
			}
			object[key.Value] = f.convert(inner, node.Content[i+1], depth+1, problems)
		}
		return object
	case node.Kind == yaml.SequenceNode:
		list := make([]any, len(node.Content))
		for i, item := range node.Content {
			list[i] = f.convert(fmt.Sprintf("%s[%d]", path, i), item, depth+1, problems)
		}
		return list
	case node.Tag == "!!bool":
		return strings.EqualFold(node.Value, "true")
	case !strict.IsText(node.Value):
		problems.Add(path, fault.TextHasNul)
	case node.Tag != "!!null":
		return node.Value
	}
	return nil
}

func (f *File) checkRepeats(problems *fault.Problems) {
	seen := map[[3]string]bool{}
	once := func(path, kind, tenant, key string) {
		if seen[[3]string{kind, tenant, key}] {
			problems.Add(path, textRepeated.With("kind", kind, "key", key))
		}
		seen[[3]string{kind, tenant, key}] = true
	}
	for i, tenant := range f.Tenants {
		once(fmt.Sprintf("tenants[%d].code", i), "tenant", "", tenant.Code)
		for j, role := range tenant.Roles {
			once(fmt.Sprintf("tenants[%d].roles[%d].label", i, j), "role", tenant.Code, role.Key())
			if inheritsItself(tenant.Roles, role.Key()) {
				problems.Add(fmt.Sprintf("tenants[%d].roles[%d].inherits", i, j), textCycleBack.With("role", role.Key()))
			}
		}
		for j, invite := range tenant.Invites {
			once(fmt.Sprintf("tenants[%d].invites[%d].email", i, j), "invite", tenant.Code, strings.ToLower(invite.Email))
		}
	}
}

// inheritsItself finds a cycle among roles that do not exist yet, which saving them one by one
// would report as an unknown role.
func inheritsItself(roles []tenancy.NewRole, key string) bool {
	var book access.RoleSet
	for _, role := range roles {
		book.Roles = append(book.Roles, &access.Role{Key: role.Key(), Inherits: role.Inherits})
	}
	return slices.Contains(book.Lineage(book.Role(key).Inherits...), book.Role(key))
}

// locate rewrites an error about the value at a path so that it names the file and line.
func (f *File) locate(path string, err error) error {
	refusal := fault.As(err)
	if err == nil {
		return nil
	}
	if refusal == nil || len(refusal.Fields) == 0 {
		return fmt.Errorf("%s, line %d: %w", f.name, f.lineOf(path), err)
	}
	var located []error
	for _, problem := range refusal.Fields {
		full := strict.Join(path, problem.Field)
		located = append(located, fmt.Errorf("%s, line %d: %s %s", f.name, f.lineOf(full), full, problem.Message))
	}
	return errors.Join(located...)
}

// lineOf gives, for a value that is missing, the line of what should hold it.
func (f *File) lineOf(path string) int {
	for f.lines[path] == 0 && path != "" {
		path = path[:max(0, strings.LastIndexAny(path, ".["))]
	}
	return f.lines[path]
}
