<#
.SYNOPSIS
A package's id and version, from inside it, since the file may have been renamed.
#>
param([Parameter(Mandatory)] [string] $Path)

[IO.Compression.ZipArchive] $archive = [IO.Compression.ZipFile]::OpenRead($Path)
try {
    [IO.Compression.ZipArchiveEntry] $nuspec = $archive.Entries | Where-Object FullName -Match '^[^/]+\.nuspec$' | Select-Object -First 1
    if (-not $nuspec) { throw "'$Path' is no package: it has no .nuspec file." }
    ([xml] [IO.StreamReader]::new($nuspec.Open()).ReadToEnd()).package.metadata
}
finally {
    $archive.Dispose()
}
