package access

import "slices"

// Profile is the capacity in which someone is signed in.
type Profile string

// StaffProfile is that of everyone at work whom no module gives another.
const StaffProfile Profile = "staff"

// ProfileKind declares a profile of a module.
type ProfileKind struct {
	Key Profile
	// IsEmployee says that it shares roles with the other profiles of people at work.
	IsEmployee bool
	// Home is the experience, or home page, of whoever has it.
	Home string
}

// profileKinds is in the order in which a default is chosen.
var profileKinds = []ProfileKind{{Key: StaffProfile, IsEmployee: true}}

// SetProfiles takes those of all modules, once, before any access is compiled. A module's profile at
// work comes before staff, and a personal one after.
func SetProfiles(kinds []ProfileKind) {
	atWork := slices.DeleteFunc(slices.Clone(kinds), func(kind ProfileKind) bool { return !kind.IsEmployee })
	profileKinds = slices.Concat(atWork, []ProfileKind{{Key: StaffProfile, IsEmployee: true}}, Without(kinds, atWork))
}

// Profiles lists every profile.
func Profiles() []Profile {
	profiles := make([]Profile, len(profileKinds))
	for i, kind := range profileKinds {
		profiles[i] = kind.Key
	}
	return profiles
}

func (p Profile) kind() ProfileKind {
	for _, kind := range profileKinds {
		if kind.Key == p {
			return kind
		}
	}
	return ProfileKind{}
}

// Enum lists the profiles.
func (Profile) Enum() []string { return asStrings(Profiles()) }

// UnmarshalText accepts only a profile.
func (p *Profile) UnmarshalText(text []byte) error { return parseEnum(p, text) }

// IsEmployee tells the profiles of people at work from the personal ones.
func (p Profile) IsEmployee() bool { return p.kind().IsEmployee }

// Home is the experience that goes with the profile, or "" for staff.
func (p Profile) Home() string { return p.kind().Home }

// uses reports whether a role of the given profile counts under p.
func (p Profile) uses(role Profile) bool { return p == role || (p.IsEmployee() && role.IsEmployee()) }
