# Intents that pass through other methods, fields and objects.

.class public Lapp/A;
.super LActivity;

.class public Lapp/B;
.super LActivity;

.class public Lapp/C;
.super LActivity;

.class public Lapp/Nav;
.super LObject;
.method public static make(LContext;LClass;)LIntent;
  .locals 4
  new-instance v0, LIntent;
  invoke-direct {v0, p0, p1}, LIntent;-><init>(LContext;LClass;)V
  return-object v0
.end method
.method public static clearTop(LIntent;)V
  .locals 4
  const v3, 0x4000000  # CLEAR_TOP
  invoke-virtual {p0, v3}, LIntent;->addFlags(I)LIntent;
  return-void
.end method
.method public static open(LContext;LClass;Z)V
  .locals 4
  invoke-static {p0, p1}, Lapp/Nav;->make(LContext;LClass;)LIntent;
  move-result-object v0
  if-eqz p2, :start
  invoke-static {v0}, Lapp/Nav;->clearTop(LIntent;)V
  :start
  invoke-virtual {p0, v0}, LContext;->startActivity(LIntent;)V
  return-void
.end method
.method public static synthetic open$default(LContext;LClass;ZI)V
  .locals 4
  and-int/lit8 p3, p3, 4
  if-eqz p3, :given
  const/4 p2, 1
  :given
  invoke-static {p0, p1, p2}, Lapp/Nav;->open(LContext;LClass;Z)V
  return-void
.end method
.method public static unused(LContext;)V
  .locals 4
  new-instance v0, LIntent;
  const-class v3, Lapp/C;
  invoke-direct {v0, p0, v3}, LIntent;-><init>(LContext;LClass;)V
  invoke-virtual {p0, v0}, LContext;->startActivity(LIntent;)V
  return-void
.end method

.class public Lapp/Arguments;
.super LActivity;
.method public onResume()V
  .locals 4
  const-class v0, Lapp/A;
  const/4 v1, 0
  invoke-static {p0, v0, v1}, Lapp/Nav;->open(LContext;LClass;Z)V
  return-void
.end method
.method public onPause()V
  .locals 4
  const-class v0, Lapp/B;
  const/4 v1, 0
  const/4 v2, 4
  invoke-static {p0, v0, v1, v2}, Lapp/Nav;->open$default(LContext;LClass;ZI)V
  invoke-direct {p0}, Lapp/Arguments;->leave()V
  return-void
.end method
.method private leave()V
  .locals 4
  invoke-virtual {p0}, LActivity;->finish()V
  return-void
.end method

.class public Lapp/Twins;
.super LActivity;
.method public onResume()V
  .locals 4
  const-class v2, Lapp/A;
  invoke-static {p0, v2}, Lapp/Nav;->make(LContext;LClass;)LIntent;
  move-result-object v0
  invoke-static {p0, v2}, Lapp/Nav;->make(LContext;LClass;)LIntent;
  move-result-object v1
  const v3, 0x40000000  # NO_HISTORY
  invoke-virtual {v1, v3}, LIntent;->addFlags(I)LIntent;
  invoke-virtual {p0, v0}, LContext;->startActivity(LIntent;)V
  return-void
.end method

.class public Lapp/Screen;
.super LActivity;
.field public static final Companion:Lapp/Screen$Companion;
.method static constructor <clinit>()V
  .locals 4
  new-instance v0, Lapp/Screen$Companion;
  invoke-direct {v0}, Lapp/Screen$Companion;-><init>()V
  sput-object v0, Lapp/Screen;->Companion:Lapp/Screen$Companion;
  return-void
.end method

.class public final Lapp/Screen$Companion;
.super LObject;
.method public constructor <init>()V
  .locals 4
  invoke-direct {p0}, LObject;-><init>()V
  return-void
.end method
.method public intent(LContext;)LIntent;
  .locals 4
  new-instance v0, LIntent;
  const-class v3, Lapp/Screen;
  invoke-direct {v0, p1, v3}, LIntent;-><init>(LContext;LClass;)V
  const v3, 0x20000000  # SINGLE_TOP
  invoke-virtual {v0, v3}, LIntent;->addFlags(I)LIntent;
  return-object v0
.end method
.method public start(LContext;)V
  .locals 4
  new-instance v0, LIntent;
  const-class v3, Lapp/C;
  invoke-direct {v0, p1, v3}, LIntent;-><init>(LContext;LClass;)V
  invoke-virtual {p1, v0}, LContext;->startActivity(LIntent;)V
  return-void
.end method

.class public Lapp/Kotlin;
.super LActivity;
.method public onResume()V
  .locals 4
  sget-object v1, Lapp/Screen;->Companion:Lapp/Screen$Companion;
  invoke-virtual {v1, p0}, Lapp/Screen$Companion;->intent(LContext;)LIntent;
  move-result-object v0
  invoke-virtual {p0, v0}, LContext;->startActivity(LIntent;)V
  invoke-virtual {v1, p0}, Lapp/Screen$Companion;->start(LContext;)V
  return-void
.end method

.class public Lapp/Stored;
.super LActivity;
.field next:LIntent;
.method public onStart()V
  .locals 4
  new-instance v0, LIntent;
  invoke-direct {v0}, LIntent;-><init>()V
  iput-object v0, p0, Lapp/Stored;->next:LIntent;
  iget-object v1, p0, Lapp/Stored;->next:LIntent;
  const-class v2, Lapp/A;
  invoke-virtual {v1, p0, v2}, LIntent;->setClass(LContext;LClass;)LIntent;
  return-void
.end method
.method public onResume()V
  .locals 4
  iget-object v0, p0, Lapp/Stored;->next:LIntent;
  invoke-virtual {p0, v0}, LContext;->startActivity(LIntent;)V
  return-void
.end method

.class public Lapp/Builder;
.super LObject;
.field final intent:LIntent;
.method public constructor <init>(LContext;)V
  .locals 4
  invoke-direct {p0}, LObject;-><init>()V
  new-instance v0, LIntent;
  const-class v3, Lapp/B;
  invoke-direct {v0, p1, v3}, LIntent;-><init>(LContext;LClass;)V
  iput-object v0, p0, Lapp/Builder;->intent:LIntent;
  return-void
.end method
.method public reorder()Lapp/Builder;
  .locals 4
  iget-object v0, p0, Lapp/Builder;->intent:LIntent;
  const v3, 0x20000  # REORDER_TO_FRONT
  invoke-virtual {v0, v3}, LIntent;->addFlags(I)LIntent;
  return-object p0
.end method
.method public build()LIntent;
  .locals 4
  iget-object v0, p0, Lapp/Builder;->intent:LIntent;
  return-object v0
.end method

.class public Lapp/Builds;
.super LActivity;
.method public onResume()V
  .locals 4
  new-instance v0, Lapp/Builder;
  invoke-direct {v0, p0}, Lapp/Builder;-><init>(LContext;)V
  invoke-virtual {v0}, Lapp/Builder;->reorder()Lapp/Builder;
  move-result-object v0
  invoke-virtual {v0}, Lapp/Builder;->build()LIntent;
  move-result-object v0
  invoke-virtual {p0, v0}, LContext;->startActivity(LIntent;)V
  return-void
.end method

.class public Lapp/Menu;
.super LActivity;
.field static final SCREENS:[LClass;
.field static final CLEARS:Z = true
.method static constructor <clinit>()V
  .locals 4
  const-class v0, Lapp/A;
  const-class v1, Lapp/C;
  filled-new-array {v0, v1}, [LClass;
  move-result-object v0
  sput-object v0, Lapp/Menu;->SCREENS:[LClass;
  return-void
.end method
.method public onItem(I)V
  .locals 4
  sget-object v0, Lapp/Menu;->SCREENS:[LClass;
  aget-object v0, v0, p1
  sget-boolean v1, Lapp/Menu;->CLEARS:Z
  invoke-static {p0, v0, v1}, Lapp/Nav;->open(LContext;LClass;Z)V
  return-void
.end method

.class public Lapp/Recurses;
.super LActivity;
.method public onResume()V
  .locals 4
  invoke-virtual {p0}, Lapp/Recurses;->again()V
  return-void
.end method
.method public again()V
  .locals 4
  :loop
  invoke-virtual {p0}, LActivity;->isTaskRoot()Z
  move-result v2
  if-nez v2, :loop
  new-instance v0, LIntent;
  const-class v3, Lapp/A;
  invoke-direct {v0, p0, v3}, LIntent;-><init>(LContext;LClass;)V
  invoke-virtual {p0, v0}, LContext;->startActivity(LIntent;)V
  invoke-virtual {p0}, Lapp/Recurses;->again()V
  return-void
.end method

.class public final enum Lapp/Place;
.super Ljava/lang/Enum;
.field public static final enum HOME:Lapp/Place;

.class public Lapp/Router;
.super LObject;
.method public static go(LContext;LString;)V
  .locals 2
  const-string v0, "home"
  invoke-virtual {p1, v0}, LString;->equals(LObject;)Z
  move-result v0
  if-eqz v0, :other
  const-class v0, Lapp/A;
  const/4 v1, 0
  invoke-static {p0, v0, v1}, Lapp/Nav;->open(LContext;LClass;Z)V
  return-void
  :other
  const-class v0, Lapp/B;
  const/4 v1, 0
  invoke-static {p0, v0, v1}, Lapp/Nav;->open(LContext;LClass;Z)V
  return-void
.end method
.method public static go(LContext;Lapp/Place;)V
  .locals 2
  invoke-virtual {p1}, Ljava/lang/Enum;->ordinal()I
  move-result v0
  const/4 v1, 1
  if-ne v0, v1, :other
  const-class v0, Lapp/A;
  const/4 v1, 0
  invoke-static {p0, v0, v1}, Lapp/Nav;->open(LContext;LClass;Z)V
  return-void
  :other
  const-class v0, Lapp/B;
  const/4 v1, 0
  invoke-static {p0, v0, v1}, Lapp/Nav;->open(LContext;LClass;Z)V
  return-void
.end method

.class public Lapp/ByName;
.super LActivity;
.method public onResume()V
  .locals 1
  const-string v0, "settings"
  invoke-static {p0, v0}, Lapp/Router;->go(LContext;LString;)V
  return-void
.end method

.class public Lapp/ByEnum;
.super LActivity;
.method public onResume()V
  .locals 1
  sget-object v0, Lapp/Place;->HOME:Lapp/Place;
  invoke-static {p0, v0}, Lapp/Router;->go(LContext;Lapp/Place;)V
  return-void
.end method
