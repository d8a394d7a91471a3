#include <gmock/gmock.h>

#include "formats/report/testing/sample_report.h"
#include "testing/shell.h"
#include "testing/temp_folder.h"

namespace launchcheck {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

// Presses keys, and after each notes the finding in focus, the step shown and its activities.
constexpr std::string_view kPageProbe = R"js(<script>
  const seen = [`images=${document.images.length} scripts=${document.scripts.length}`];
  for (const key of ["j", "ArrowRight", "End", "ArrowDown", "Home", "j", "ArrowDown", "k"]) {
    document.activeElement.dispatchEvent(new KeyboardEvent("keydown", {key, bubbles: true}));
    const finding = document.activeElement.closest("article");
    const shown = [...finding.querySelectorAll(".step")]
        .filter((step) => getComputedStyle(step).visibility === "visible");
    const names = [...shown[0].querySelectorAll(".task li span")]
        .map((name) => name.textContent.includes("<\/script><img") ? "Hostile" : name.textContent);
    seen.push(`${key} ${finding.id} ${shown.map((step) => step.id)} ${names}`);
  }
  document.body.textContent = seen.join("\n");
</script>)js";

TEST(HtmlReport, StepsThroughFindingsByKeyboardInABrowser) {
  TempFolder folder;
  if (run_shell("command -v chromium", folder.path()).exit_code != 0) {
    GTEST_SKIP() << "chromium is not installed";
  }
  folder.write("page.html", report_as(ReportFormat::html, hostile_report()).append(kPageProbe));
  // Chromium's sandbox refuses to run as root, as CI does. No name resolves, so it stays offline.
  const ShellResult browser = run_shell(
      R"(HOME=$PWD timeout 120 chromium --headless --no-sandbox --disable-gpu \
           --disable-background-networking --no-proxy-server \
           --host-resolver-rules='MAP * ~NOTFOUND' --user-data-dir=profile \
           --dump-dom "file://$PWD/page.html" 2>/dev/null | sed -n '/<body/,$p')",
      folder.path());
  EXPECT_THAT(browser.output, HasSubstr("images=0 scripts=2\n"
                                        "j finding-1 step-0-0 Hostile\n"
                                        "ArrowRight finding-1 step-0-1 Article#1,Hostile\n"
                                        "End finding-1 step-0-2 Hostile\n"
                                        "ArrowDown finding-1 step-0-2 Hostile\n"
                                        "Home finding-1 step-0-0 Hostile\n"
                                        "j finding-2 step-1-0 Main#1\n"
                                        "ArrowDown finding-2 step-1-1 Main#2,Main#1\n"
                                        "k finding-1 step-0-0 Hostile"));
}

TEST(HtmlReport, StandsAloneAndShowsWhatAStepClosed) {
  const std::string page = report_as(ReportFormat::html, sample_report());
  for (const char* outside : {" src=", "<link", "@import", "href=\"http"}) {
    EXPECT_THAT(page, Not(HasSubstr(outside)));
  }
  EXPECT_THAT(page, HasSubstr("Gone: Article#1"));
  EXPECT_THAT(page, HasSubstr("<svg"));
}

}  // namespace
}  // namespace launchcheck
