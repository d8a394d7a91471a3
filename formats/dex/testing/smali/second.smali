# A second file for helpers.smali, whose own Nav hides this one.

.class public Lapp/Nav;
.super LObject;
.method public static open(LContext;LClass;Z)V
  .locals 4
  new-instance v0, LIntent;
  const-class v3, Lapp/B;
  invoke-direct {v0, p0, v3}, LIntent;-><init>(LContext;LClass;)V
  invoke-virtual {p0, v0}, LContext;->startActivity(LIntent;)V
  return-void
.end method

.class public Lapp/Elsewhere;
.super LActivity;
.method public onResume()V
  .locals 4
  const-class v0, Lapp/A;
  const/4 v1, 1
  invoke-static {p0, v0, v1}, Lapp/Nav;->open(LContext;LClass;Z)V
  return-void
.end method
