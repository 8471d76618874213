#include "explore/commands/commands.hpp"
#include "explore/trace/trace_page.hpp"
#include "workspace/commands/commands.hpp"

namespace stringlab {

Command check_html_command() {
    return check_command(failure_page);
}

}  // namespace stringlab
