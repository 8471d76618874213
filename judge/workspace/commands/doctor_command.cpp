#include <fmt/format.h>

#include "base/terminal.hpp"
#include "base/unicode.hpp"
#include "core/compile/toolchain.hpp"
#include "workspace/commands/commands.hpp"
#include "workspace/doctor/doctor.hpp"

namespace stringlab {
namespace {

Exit run_doctor() {
    const Kit kit(Kit::locate());
    Toolchain toolchain(kit);
    const Style style = Style::of(stdout);
    bool healthy = true;
    for (const Diagnosis& diagnosis : diagnose(toolchain)) {
        healthy = healthy && diagnosis.healthy;
        print(fmt::format(
            "{}  {}{}\n",
            diagnosis.healthy ? style.paint(Tone::good, "ok  ") : style.paint(Tone::bad, "FAIL"),
            padded(diagnosis.subject + ' ', 12), printable_line(diagnosis.words)));
    }
    return healthy ? Exit::done : Exit::not_accepted;
}

}  // namespace

Command doctor_command() {
    return {"doctor",
            "Report the compiler, sanitizers and protections in force",
            {},
            {"doctor"},
            run_doctor};
}

}  // namespace stringlab
