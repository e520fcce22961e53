using System.CommandLine;

return new RootCommand("Moves a C# solution across a library's breaking release.").Parse(args).Invoke();
