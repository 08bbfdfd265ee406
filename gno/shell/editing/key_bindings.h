// Where gnosh's keys differ from libedit's own, in its notation.
#pragma once

namespace gno::shell {

struct Binding {
  const char* keys;
  const char* command;
};

inline constexpr Binding kCommonBindings[] = {
    {"^I", "gnosh-tab"},
    {"^D", "gnosh-delete"},
    {"^L", "gnosh-clear"},
    {"^R", "gnosh-search"},
};

// An unbound sequence would leave its tail in the line.
inline constexpr Binding kEmacsBindings[] = {
    {"\\e[1~", "ed-move-to-beg"},       // Home
    {"\\e[7~", "ed-move-to-beg"},       // Home on rxvt
    {"\\e[4~", "ed-move-to-end"},       // End
    {"\\e[8~", "ed-move-to-end"},       // End on rxvt
    {"\\e[3~", "ed-delete-next-char"},  // Delete
    {"\\e[1;5D", "ed-prev-word"},       // Ctrl-Left
    {"\\e[1;3D", "ed-prev-word"},       // Alt-Left
    {"\\e[1;5C", "em-next-word"},       // Ctrl-Right
    {"\\e[1;3C", "em-next-word"},       // Alt-Right
    {"\\e[2~", "ed-ignore"},            // Insert
    {"\\e[5~", "ed-ignore"},            // Page Up
    {"\\e[6~", "ed-ignore"},            // Page Down
    {"\\e[200~", "ed-ignore"},          // Around a paste, if a job left that switched on.
    {"\\e[201~", "ed-ignore"},
    {"\\ex", "ed-unassigned"},  // libedit's own command line could switch editing off.
    {"\\eX", "ed-unassigned"},
    {"^X^X", "ed-unassigned"},  // These two can reach outside libedit's buffer.
    {"\\e^_", "ed-unassigned"},
};

// In vi Escape is a key of its own, so the editor turns each special key into control keys.
struct StandIn {
  const char* sequence;  // After the Escape, and its "[" or "O".
  const char* keys;
};

inline constexpr StandIn kViStandIns[] = {
    {"A", "\020\005"}, {"B", "\016\005"}, {"C", "\006"},  {"D", "\002"},  // The arrows
    {"H", "\001"},     {"1~", "\001"},    {"7~", "\001"},                 // Home
    {"F", "\005"},     {"4~", "\005"},    {"8~", "\005"},                 // End
    {"3~", "\037"},                                                       // Delete
};

// For both of vi's modes.
inline constexpr Binding kViBindings[] = {
    {"^P", "ed-prev-history"}, {"^N", "ed-next-history"},     {"^B", "ed-prev-char"},
    {"^A", "ed-move-to-beg"},  {"^_", "ed-delete-next-char"},
};

inline constexpr Binding kViInsertBindings[] = {
    {"^F", "gnosh-right"},  // libedit's own would stop short of the line's end.
    {"^E", "gnosh-end"},
    {"^U", "vi-kill-line-prev"},
    {"^W", "ed-delete-prev-word"},
};

inline constexpr Binding kViCommandBindings[] = {
    {"^D", "gnosh-delete"},   {"^L", "gnosh-clear"},  {"^F", "ed-next-char"},
    {"^E", "ed-move-to-end"}, {":", "ed-unassigned"},  // libedit's own command line.
    {"v", "ed-unassigned"},  // It would start an editor behind the back of job control.
    {"G", "ed-unassigned"},  // The history has no numbers that libedit could use.
};

}  // namespace gno::shell
