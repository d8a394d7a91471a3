#include "engine/packages/uri.h"

#include <gtest/gtest.h>

namespace launchcheck {
namespace {

TEST(Uri, SplitsIntoWhatFiltersLookAt) {
  const Uri uri = split_uri("https://me:secret@Example.com:8443/docs/a?b=/c#d");
  EXPECT_EQ(uri.scheme, "https");
  EXPECT_EQ(uri.host, "Example.com");
  EXPECT_EQ(uri.port, "8443");
  EXPECT_EQ(uri.path, "/docs/a");
}

TEST(Uri, HasNoHostWhenOpaqueAndNoSchemeWhenRelative) {
  EXPECT_EQ(split_uri("mailto:me@example.com").host, "");
  EXPECT_EQ(split_uri("/a:b").scheme, "");
  EXPECT_EQ(split_uri("http://[::1]/").host, "[::1]");
}

TEST(Uri, AuthorityIgnoresCaseAndTakesAWildcardPrefix) {
  const Uri uri = split_uri("https://WWW.example.com:80/");
  EXPECT_TRUE(authority_matches("www.example.com", uri));
  EXPECT_TRUE(authority_matches("*.example.com:80", uri));
  EXPECT_TRUE(authority_matches("*", uri));
  EXPECT_FALSE(authority_matches("www.example.com:81", uri));
  EXPECT_FALSE(authority_matches("example.com", uri));
  EXPECT_FALSE(authority_matches("*", split_uri("tel:5550100")));
}

TEST(Glob, RepeatsAndEscapes) {
  EXPECT_TRUE(glob_matches("/a*b", "/aaab"));
  EXPECT_TRUE(glob_matches("/a*b", "/b"));
  EXPECT_TRUE(glob_matches("/.b.*", "/ab"));
  EXPECT_TRUE(glob_matches(R"(.*\.pdf)", "/paper.pdf"));
  EXPECT_FALSE(glob_matches("/a*b", "/acb"));
  EXPECT_FALSE(glob_matches("/a", "/ab"));
}

// The reason why manifests repeat `.*\..*\.pdf` for each further dot.
TEST(Glob, DoesNotBacktrack) {
  EXPECT_FALSE(glob_matches(R"(.*\.pdf)", "/paper.v2.pdf"));
  EXPECT_TRUE(glob_matches(R"(.*\..*\.pdf)", "/paper.v2.pdf"));
}

}  // namespace
}  // namespace launchcheck
