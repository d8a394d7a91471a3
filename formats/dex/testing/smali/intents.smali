# Ways to make an Intent and to start it, each in an activity of its own.

.class public Lapp/A;
.super LActivity;

.class public Lapp/B;
.super LActivity;

.class public Lapp/C;
.super LActivity;

.class public Lapp/Plain;
.super LActivity;
.method public onResume()V
  .locals 4
  new-instance v0, LIntent;
  const-class v3, Lapp/A;
  invoke-direct {v0, p0, v3}, LIntent;-><init>(LContext;LClass;)V
  invoke-virtual {p0, v0}, LContext;->startActivity(LIntent;)V
  return-void
.end method

.class public Lapp/Flags;
# The flags are set through two names for one intent, and once more too late.
.super LActivity;
.method public onResume()V
  .locals 4
  new-instance v0, LIntent;
  const-class v3, Lapp/A;
  invoke-direct {v0, p0, v3}, LIntent;-><init>(LContext;LClass;)V
  const v3, 0x40000000  # NO_HISTORY
  invoke-virtual {v0, v3}, LIntent;->addFlags(I)LIntent;
  const v3, 0x4000000  # CLEAR_TOP
  invoke-virtual {v0, v3}, LIntent;->setFlags(I)LIntent;
  move-result-object v1
  const v2, 0x20000000  # SINGLE_TOP
  const v3, 0x10000000  # NEW_TASK
  or-int/2addr v2, v3
  invoke-virtual {v1, v2}, LIntent;->addFlags(I)LIntent;
  const v3, 0x10000000  # NEW_TASK
  invoke-virtual {v1, v3}, LIntent;->removeFlags(I)LIntent;
  invoke-virtual {p0, v0}, LContext;->startActivity(LIntent;)V
  const v3, 0x8000  # CLEAR_TASK
  invoke-virtual {v0, v3}, LIntent;->addFlags(I)LIntent;
  return-void
.end method

.class public Lapp/Names;
.super LActivity;
.method public onResume()V
  .locals 4
  new-instance v0, LIntent;
  invoke-direct {v0}, LIntent;-><init>()V
  const-string v1, "app.A"
  invoke-virtual {v0, p0, v1}, LIntent;->setClassName(LContext;LString;)LIntent;
  invoke-virtual {p0, v0}, LContext;->startActivity(LIntent;)V
  new-instance v1, LStringBuilder;
  invoke-direct {v1}, LStringBuilder;-><init>()V
  invoke-virtual {p0}, LContext;->getPackageName()LString;
  move-result-object v2
  invoke-virtual {v1, v2}, LStringBuilder;->append(LString;)LStringBuilder;
  const-string v3, ".B"
  invoke-virtual {v1, v3}, LStringBuilder;->append(LString;)LStringBuilder;
  invoke-virtual {v1}, LStringBuilder;->toString()LString;
  move-result-object v3
  new-instance v1, LComponentName;
  invoke-direct {v1, v2, v3}, LComponentName;-><init>(LString;LString;)V
  invoke-virtual {v0, v1}, LIntent;->setComponent(LComponentName;)LIntent;
  invoke-virtual {p0, v0}, LContext;->startActivity(LIntent;)V
  const-string v1, "other.app"
  const-string v2, "app.C"
  invoke-virtual {v0, v1, v2}, LIntent;->setClassName(LString;LString;)LIntent;
  invoke-virtual {p0, v0}, LContext;->startActivity(LIntent;)V
  return-void
.end method

.class public Lapp/Actions;
.super LActivity;
.method public onResume()V
  .locals 4
  new-instance v0, LIntent;
  const-string v1, "app.OPEN"
  invoke-direct {v0, v1}, LIntent;-><init>(LString;)V
  invoke-virtual {p0, v0}, LContext;->startActivity(LIntent;)V
  new-instance v0, LIntent;
  const-string v1, "android.settings.SETTINGS"
  invoke-direct {v0, v1}, LIntent;-><init>(LString;)V
  invoke-virtual {p0, v0}, LContext;->startActivity(LIntent;)V
  return-void
.end method

.class public Lapp/Branches;
# One condition chooses the class and, later, the flags.
.super LActivity;
.method public onResume()V
  .locals 4
  invoke-virtual {p0}, LActivity;->isTaskRoot()Z
  move-result v2
  if-eqz v2, :else
  const-class v1, Lapp/A;
  goto :make
  :else
  const-class v1, Lapp/B;
  :make
  new-instance v0, LIntent;
  invoke-direct {v0, p0, v1}, LIntent;-><init>(LContext;LClass;)V
  if-eqz v2, :start
  const v3, 0x4000000  # CLEAR_TOP
  invoke-virtual {v0, v3}, LIntent;->addFlags(I)LIntent;
  :start
  invoke-virtual {p0, v0}, LContext;->startActivity(LIntent;)V
  return-void
.end method

.class public Lapp/Switches;
.super LActivity;
.method public onKey(I)V
  .locals 4
  const/4 v0, 0
  sparse-switch p1, :table
  goto :start
  :one
  new-instance v0, LIntent;
  const-class v3, Lapp/A;
  invoke-direct {v0, p0, v3}, LIntent;-><init>(LContext;LClass;)V
  goto :start
  :two
  new-instance v0, LIntent;
  const-class v3, Lapp/B;
  invoke-direct {v0, p0, v3}, LIntent;-><init>(LContext;LClass;)V
  const v3, 0x20000000  # SINGLE_TOP
  invoke-virtual {v0, v3}, LIntent;->addFlags(I)LIntent;
  :start
  invoke-virtual {p0, v0}, LContext;->startActivity(LIntent;)V
  return-void
  :table
  .sparse-switch
    1 -> :one
    20 -> :two
  .end sparse-switch
.end method

.class public Lapp/Catches;
.super LActivity;
.method public onResume()V
  .locals 4
  :try
  new-instance v0, LIntent;
  const-class v3, Lapp/A;
  invoke-direct {v0, p0, v3}, LIntent;-><init>(LContext;LClass;)V
  invoke-virtual {p0, v0}, LContext;->startActivity(LIntent;)V
  invoke-virtual {p0}, LActivity;->finish()V
  :end
  .catch Landroid/content/ActivityNotFoundException; {:try .. :end} :missing
  return-void
  :missing
  new-instance v0, LIntent;
  const-class v3, Lapp/B;
  invoke-direct {v0, p0, v3}, LIntent;-><init>(LContext;LClass;)V
  invoke-virtual {p0, v0}, LContext;->startActivity(LIntent;)V
  return-void
.end method

.class public Lapp/Finishes;
.super LActivity;
.method public onResume()V
  .locals 4
  new-instance v0, LIntent;
  const-class v3, Lapp/A;
  invoke-direct {v0, p0, v3}, LIntent;-><init>(LContext;LClass;)V
  invoke-virtual {p0, v0}, LContext;->startActivity(LIntent;)V
  new-instance v0, LIntent;
  const-class v3, Lapp/B;
  invoke-direct {v0, p0, v3}, LIntent;-><init>(LContext;LClass;)V
  invoke-virtual {p0, v0}, LContext;->startActivity(LIntent;)V
  invoke-virtual {p0}, LActivity;->finish()V
  return-void
.end method
.method public onPause()V
  .locals 4
  invoke-virtual {p0}, LActivity;->finish()V
  new-instance v0, LIntent;
  const-class v3, Lapp/C;
  invoke-direct {v0, p0, v3}, LIntent;-><init>(LContext;LClass;)V
  invoke-virtual {p0, v0}, LContext;->startActivity(LIntent;)V
  return-void
.end method
.method public onStop()V
  .locals 4
  new-instance v0, LIntent;
  const-class v3, Lapp/Plain;
  invoke-direct {v0, p0, v3}, LIntent;-><init>(LContext;LClass;)V
  invoke-virtual {p0, v0}, LContext;->startActivity(LIntent;)V
  const/4 v0, 0
  invoke-virtual {p0, v0}, LActivity;->startActionMode(Landroid/view/ActionMode$Callback;)Landroid/view/ActionMode;
  move-result-object v0
  invoke-virtual {v0}, Landroid/view/ActionMode;->finish()V
  return-void
.end method

.class public Lapp/MayFinish;
.super LActivity;
.method public onResume()V
  .locals 4
  invoke-virtual {p0}, LActivity;->isTaskRoot()Z
  move-result v2
  if-eqz v2, :leave
  new-instance v0, LIntent;
  const-class v3, Lapp/A;
  invoke-direct {v0, p0, v3}, LIntent;-><init>(LContext;LClass;)V
  invoke-virtual {p0, v0}, LContext;->startActivity(LIntent;)V
  return-void
  :leave
  new-instance v0, LIntent;
  const-class v3, Lapp/B;
  invoke-direct {v0, p0, v3}, LIntent;-><init>(LContext;LClass;)V
  invoke-virtual {p0, v0}, LContext;->startActivity(LIntent;)V
  invoke-virtual {p0}, LActivity;->finish()V
  return-void
.end method

.class public Lapp/Results;
.super LActivity;
.field launcher:Landroidx/activity/result/ActivityResultLauncher;
.method public onResume()V
  .locals 4
  new-instance v0, LIntent;
  const-class v3, Lapp/A;
  invoke-direct {v0, p0, v3}, LIntent;-><init>(LContext;LClass;)V
  const/4 v1, 7
  invoke-virtual {p0, v0, v1}, LActivity;->startActivityForResult(LIntent;I)V
  new-instance v0, LIntent;
  const-class v3, Lapp/B;
  invoke-direct {v0, p0, v3}, LIntent;-><init>(LContext;LClass;)V
  iget-object v1, p0, Lapp/Results;->launcher:Landroidx/activity/result/ActivityResultLauncher;
  invoke-virtual {v1, v0}, Landroidx/activity/result/ActivityResultLauncher;->launch(LObject;)V
  const-string v0, "android.permission.CAMERA"
  invoke-virtual {v1, v0}, Landroidx/activity/result/ActivityResultLauncher;->launch(LObject;)V
  return-void
.end method

.class public Lapp/Several;
.super LActivity;
.method public onResume()V
  .locals 4
  const/4 v1, 2
  new-array v2, v1, [LIntent;
  new-instance v0, LIntent;
  const-class v3, Lapp/A;
  invoke-direct {v0, p0, v3}, LIntent;-><init>(LContext;LClass;)V
  const/4 v1, 0
  aput-object v0, v2, v1
  const v3, 0x4000000  # CLEAR_TOP
  invoke-virtual {v0, v3}, LIntent;->addFlags(I)LIntent;
  new-instance v0, LIntent;
  const-class v3, Lapp/B;
  invoke-direct {v0, p0, v3}, LIntent;-><init>(LContext;LClass;)V
  const/4 v1, 1
  aput-object v0, v2, v1
  invoke-virtual {p0, v2}, LContext;->startActivities([LIntent;)V
  return-void
.end method

.class public Lapp/Pending;
.super LActivity;
.method public onResume()V
  .locals 4
  new-instance v0, LIntent;
  const-class v3, Lapp/A;
  invoke-direct {v0, p0, v3}, LIntent;-><init>(LContext;LClass;)V
  const v3, 0x20000000  # SINGLE_TOP
  invoke-virtual {v0, v3}, LIntent;->addFlags(I)LIntent;
  const/4 v1, 0
  const v2, 0x4000000  # FLAG_IMMUTABLE, which is not the intent's
  invoke-static {p0, v1, v0, v2}, LPendingIntent;->getActivity(LContext;ILIntent;I)LPendingIntent;
  new-instance v0, LIntent;
  const-class v3, Lapp/B;
  invoke-direct {v0, p0, v3}, LIntent;-><init>(LContext;LClass;)V
  invoke-static {p0, v1, v0, v2}, LPendingIntent;->getBroadcast(LContext;ILIntent;I)LPendingIntent;
  invoke-virtual {p0}, LActivity;->finish()V
  return-void
.end method

.class public Lapp/Stacks;
.super LActivity;
.method public onResume()V
  .locals 4
  invoke-static {p0}, LTaskStackBuilder;->create(LContext;)LTaskStackBuilder;
  move-result-object v1
  new-instance v0, LIntent;
  const-class v3, Lapp/A;
  invoke-direct {v0, p0, v3}, LIntent;-><init>(LContext;LClass;)V
  invoke-virtual {v1, v0}, LTaskStackBuilder;->addNextIntent(LIntent;)LTaskStackBuilder;
  new-instance v0, LIntent;
  const-class v3, Lapp/B;
  invoke-direct {v0, p0, v3}, LIntent;-><init>(LContext;LClass;)V
  invoke-virtual {v1, v0}, LTaskStackBuilder;->addNextIntent(LIntent;)LTaskStackBuilder;
  invoke-virtual {v1}, LTaskStackBuilder;->startActivities()V
  return-void
.end method

.class public Lapp/Global;
.super LActivity;
.method public onResume()V
  .locals 4
  invoke-virtual {p0}, LContext;->getApplicationContext()LContext;
  move-result-object v1
  new-instance v0, LIntent;
  const-class v3, Lapp/C;
  invoke-direct {v0, p0, v3}, LIntent;-><init>(LContext;LClass;)V
  const v3, 0x10000000  # NEW_TASK
  invoke-virtual {v0, v3}, LIntent;->addFlags(I)LIntent;
  invoke-virtual {v1, v0}, LContext;->startActivity(LIntent;)V
  return-void
.end method
