# Starts of which something cannot be known.

.class public Lapp/A;
.super LActivity;

.class public Lapp/Forwards;
.super LActivity;
.method public onNewIntent(LIntent;)V
  .locals 4
  const-string v0, "next"
  invoke-virtual {p1, v0}, LIntent;->getParcelableExtra(LString;)Landroid/os/Parcelable;
  move-result-object v0
  check-cast v0, LIntent;
  const v3, 0x4000000  # CLEAR_TOP
  invoke-virtual {v0, v3}, LIntent;->addFlags(I)LIntent;
  invoke-virtual {p0, v0}, LContext;->startActivity(LIntent;)V
  invoke-virtual {p0}, LActivity;->finish()V
  return-void
.end method

.class public Lapp/AnyFlags;
.super LActivity;
.method public onKey(I)V
  .locals 4
  new-instance v0, LIntent;
  const-class v3, Lapp/A;
  invoke-direct {v0, p0, v3}, LIntent;-><init>(LContext;LClass;)V
  invoke-virtual {v0, p1}, LIntent;->addFlags(I)LIntent;
  invoke-virtual {p0, v0}, LContext;->startActivity(LIntent;)V
  return-void
.end method

.class public Lapp/Known;
.super LActivity;
.method public onResume()V
  .locals 4
  new-instance v0, LIntent;
  const-class v3, Lapp/A;
  invoke-direct {v0, p0, v3}, LIntent;-><init>(LContext;LClass;)V
  invoke-virtual {p0, v0}, LContext;->startActivity(LIntent;)V
  return-void
.end method
.method private unused()V
  .locals 4
  new-instance v0, LIntent;
  const-class v3, Lapp/Forwards;
  invoke-direct {v0, p0, v3}, LIntent;-><init>(LContext;LClass;)V
  invoke-virtual {p0, v0}, LContext;->startActivity(LIntent;)V
  return-void
.end method

.class public Lapp/Stray;
# Only a navigation graph would name it.
.super Landroid/app/Fragment;
.method public constructor <init>()V
  .locals 4
  invoke-direct {p0}, Landroid/app/Fragment;-><init>()V
  return-void
.end method
.method public onResume()V
  .locals 4
  invoke-virtual {p0}, Landroid/app/Fragment;->getActivity()LActivity;
  move-result-object v1
  new-instance v0, LIntent;
  const-class v3, Lapp/Known;
  invoke-direct {v0, v1, v3}, LIntent;-><init>(LContext;LClass;)V
  invoke-virtual {v1, v0}, LContext;->startActivity(LIntent;)V
  return-void
.end method

.class public Lapp/Shares;
.super LActivity;
.method public onResume()V
  .locals 1
  new-instance v0, Lapp/Manager;
  invoke-direct {v0}, LObject;-><init>()V
  sput-object v0, Lapp/Manager;->instance:Lapp/Manager;
  return-void
.end method

.class public Lapp/Manager;
# Whichever activity happens to create it, it works for them all.
.super LObject;
.implements LRunnable;
.field static instance:Lapp/Manager;
.field context:LContext;
.method public run()V
  .locals 3
  iget-object v1, p0, Lapp/Manager;->context:LContext;
  new-instance v0, LIntent;
  const-class v2, Lapp/A;
  invoke-direct {v0, v1, v2}, LIntent;-><init>(LContext;LClass;)V
  invoke-virtual {v1, v0}, LContext;->startActivity(LIntent;)V
  return-void
.end method
